// A bus on Arduino's SPI library. It is apart so that a sketch on plain pins does not link SPI.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include <SPI.h>
#ifdef ARDUINO_ARCH_ESP32
#include <driver/gpio.h>
#endif

#include "arduino.hpp"
#include "spi.hpp"

namespace segframe {
namespace detail {

/// The rate to ask of the core, so that its clock is no faster than `fastest`.
inline uint32_t safe_arduino_rate(hertz fastest) {
#ifdef ARDUINO_ARCH_SAMD
    // This core divides 24 MHz by a whole number, and rounds that number down. So ask for a rate that it has.
    constexpr uint32_t source = 24'000'000;
    const uint32_t divider = (source + fastest.value - 1) / fastest.value;
    return source / divider;
#else
    return fastest.value;
#endif
}

} // namespace detail

/// A port for `spi_bus`. For keys, `from_chip` is the MISO pin. Call `set_up` in `setup()`.
template <clock_idle Idle = clock_idle::low>
class arduino_spi : public detail::gpio_control<detail::arduino_gpio> {
  public:
    static constexpr clock_idle idle = Idle;

    constexpr arduino_spi(SPIClass& peripheral, arduino_pin enable, arduino_pin from_chip = {})
        : gpio_control{enable, from_chip}, peripheral_{&peripheral} {}

#ifdef ARDUINO_ARCH_ESP32
    // There a pin has one owner: `pinMode` would take MISO from an SPI that the sketch has started, and
    // `digitalRead` gives LOW for a pin that SPI owns. ESP-IDF's calls leave the owner alone.
    void set_up() {
        peripheral_->begin();
        detail::arduino_gpio::make_output(enable_, level::low);
        if (has_input()) {
            gpio_set_direction(input_pad(), GPIO_MODE_INPUT);
            gpio_pullup_en(input_pad());
        }
    }

    level data_out() const {
        return has_input() && gpio_get_level(input_pad()) == 0 ? level::low : level::high;
    }
#else
    /// SPI starts last, because on STM32duino `pinMode` takes MISO away from it. On AVR it may raise the SS
    /// pin, so CE is lowered again.
    void set_up() {
        gpio_control::set_up();
        peripheral_->begin();
        chip_enable(level::low);
    }
#endif

    void begin(hertz fastest) {
        peripheral_->beginTransaction(SPISettings(detail::safe_arduino_rate(fastest), MSBFIRST,
                                                  Idle == clock_idle::low ? SPI_MODE0 : SPI_MODE3));
    }

    bool transfer(uint8_t& value) {
        value = peripheral_->transfer(value);
        return true;
    }

    void end() { peripheral_->endTransaction(); }

  private:
#if defined(ARDUINO_ARCH_ESP32) && defined(BOARD_HAS_PIN_REMAP)
    gpio_num_t input_pad() const {
        return static_cast<gpio_num_t>(digitalPinToGPIONumber(from_chip_.number));
    }
#elif defined(ARDUINO_ARCH_ESP32)
    gpio_num_t input_pad() const { return static_cast<gpio_num_t>(from_chip_.number); }
#endif

    SPIClass* peripheral_;
};

template <class Chip, clock_idle Idle = clock_idle::low>
using arduino_spi_bus = spi_bus<Chip, arduino_spi<Idle>, Idle>;

} // namespace segframe

#endif
