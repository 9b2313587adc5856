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

/// Arduino's SPI and a pin for CE, for `spi_bus`. Call `set_up` in `setup()`.
template <clock_idle Idle = clock_idle::low>
class arduino_spi : public detail::gpio_control<detail::arduino_gpio> {
  public:
    /// The level at which the clock rests: low is SPI mode 0, and high is mode 3.
    static constexpr clock_idle idle = Idle;

    /// `enable` is the pin that is wired to CE. For keys, `from_chip` is the MISO pin.
    constexpr arduino_spi(SPIClass& peripheral, arduino_pin enable, arduino_pin from_chip = {})
        : gpio_control{enable, from_chip}, peripheral_{&peripheral} {}

#ifdef ARDUINO_ARCH_ESP32
    // On the ESP32 a pin has one owner. `pinMode` would take MISO from an SPI that the sketch has started,
    // and `digitalRead` gives LOW for a pin that the SPI owns. ESP-IDF's calls leave the owner alone.

    /// Starts the SPI, makes CE a low output, and gives MISO a pull-up if it is used.
    void set_up() {
        peripheral_->begin();
        detail::arduino_gpio::make_output(enable_, level::low);
        if (has_input()) {
            gpio_set_direction(input_pad(), GPIO_MODE_INPUT);
            gpio_pullup_en(input_pad());
        }
    }

    /// The level of the chip's DO pin. It is high if that pin is not connected.
    level data_out() const {
        return has_input() && gpio_get_level(input_pad()) == 0 ? level::low : level::high;
    }
#else
    /// Starts the SPI, makes CE a low output, and gives MISO a pull-up if it is used.
    void set_up() {
        // The pins come first, because on STM32duino `pinMode` takes MISO away from the SPI.
        gpio_control::set_up();
        peripheral_->begin();
        chip_enable(level::low); // on AVR, `begin` raises the SS pin, which may be CE
    }
#endif

    /// Starts a transaction at no more than this clock rate.
    void begin(hertz fastest) {
        peripheral_->beginTransaction(SPISettings(detail::safe_arduino_rate(fastest), MSBFIRST,
                                                  Idle == clock_idle::low ? SPI_MODE0 : SPI_MODE3));
    }

    /// Sends one byte, and replaces it with the byte received. Arduino's SPI cannot fail, so it returns true.
    bool transfer(uint8_t& value) {
        value = peripheral_->transfer(value);
        return true;
    }

    /// Ends the transaction.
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

/// A bus on an `arduino_spi`. `Chip` gives the minimum times: a chip, a panel or `shared_by`.
template <class Chip, clock_idle Idle = clock_idle::low>
using arduino_spi_bus = spi_bus<Chip, arduino_spi<Idle>, Idle>;

} // namespace segframe

#endif
