// The few declarations of the Arduino core that the library and the manual use, for building them on the
// host. tests/packages compiles against the real core.
#pragma once

#include <stdint.h>

#define LOW 0
#define HIGH 1
#define OUTPUT 1
#define INPUT_PULLUP 2
#define MSBFIRST 1
#define MISO 12

void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t value);
int digitalRead(uint8_t pin);
void delayMicroseconds(unsigned time);
uint32_t millis();
