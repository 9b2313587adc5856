// The few declarations of ESP-IDF that the Arduino SPI port uses on an ESP32. A stand-in, as Arduino.h is.
#pragma once

enum gpio_num_t : int {};
enum gpio_mode_t { GPIO_MODE_INPUT = 1 };

int gpio_get_level(gpio_num_t pad);
int gpio_set_direction(gpio_num_t pad, gpio_mode_t mode);
int gpio_pullup_en(gpio_num_t pad);
