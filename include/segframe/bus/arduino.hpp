// Buses on Arduino pins. Include <segframe/bus/arduino_spi.hpp> for the SPI peripheral.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include <Arduino.h>

#include "bit_bang.hpp"

namespace segframe {

/// An Arduino pin number. `arduino_pin{}` is not connected.
struct arduino_pin {
    uint8_t number = 0xFF;
};

namespace detail {

struct arduino_io {
    static void wait(nanoseconds time) {
        delayMicroseconds(static_cast<unsigned>(microseconds_to_wait(time)));
    }

    static void write(arduino_pin target, level wanted) {
        digitalWrite(target.number, wanted == level::high ? HIGH : LOW);
    }

    /// The ESP32 core ignores a write to a pin that has no mode yet.
    static void make_output(arduino_pin target, level wanted = level::low) {
        pinMode(target.number, OUTPUT);
        write(target, wanted);
    }
};

/// The two pins that every bus has, besides its clock and data.
class arduino_control : protected arduino_io {
  public:
    constexpr arduino_control(arduino_pin enable, arduino_pin from_chip)
        : enable_{enable}, from_chip_{from_chip} {}

    using arduino_io::wait;
    void chip_enable(level wanted) const { write(enable_, wanted); }
    level data_out() const {
        return has_input() && digitalRead(from_chip_.number) == LOW ? level::low : level::high;
    }

    void set_up() const {
        make_output(enable_);
        if (has_input()) {
            pinMode(from_chip_.number, INPUT_PULLUP);
        }
    }

  protected:
    bool has_input() const { return from_chip_.number != arduino_pin{}.number; }

    arduino_pin enable_;
    arduino_pin from_chip_;
};

} // namespace detail

/// Pins for `bit_bang_bus`. Call `set_up` in `setup()`.
class arduino_pins : public detail::arduino_control {
  public:
    constexpr arduino_pins(arduino_pin enable, arduino_pin clock_pin, arduino_pin to_chip,
                           arduino_pin from_chip = {})
        : arduino_control{enable, from_chip}, clock_{clock_pin}, to_chip_{to_chip} {}

    void set_up() const {
        arduino_control::set_up();
        make_output(clock_);
        make_output(to_chip_);
    }

    void clock(level wanted) const { write(clock_, wanted); }
    void data(level wanted) const { write(to_chip_, wanted); }

  private:
    arduino_pin clock_;
    arduino_pin to_chip_;
};

/// The INH pin, for `display::begin`.
class arduino_inhibit : detail::arduino_io {
  public:
    constexpr explicit arduino_inhibit(arduino_pin target) : pin_{target} {}

    using arduino_io::wait;

    void inhibit(level wanted) const { make_output(pin_, wanted); }

  private:
    arduino_pin pin_;
};

} // namespace segframe

#endif
