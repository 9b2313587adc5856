// Buses on Arduino pins. Include <segframe/bus/arduino_spi.hpp> for the SPI peripheral.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include <Arduino.h>

#include "bit_bang.hpp"

namespace segframe {

/// An Arduino pin number, as `digitalWrite` takes it. `arduino_pin{}` is not connected.
struct arduino_pin {
    uint8_t number = 0xFF;
};

namespace detail {

struct arduino_gpio {
    using pin = arduino_pin;

    static bool is_connected(pin target) { return target.number != pin{}.number; }

    /// The mode comes first, because the ESP32 core ignores a write to a pin that has no mode yet.
    static void make_output(pin target, level wanted) {
        pinMode(target.number, OUTPUT);
        write(target, wanted);
    }

    static void make_input(pin target) { pinMode(target.number, INPUT_PULLUP); }
    static void write(pin target, level wanted) {
        digitalWrite(target.number, wanted == level::high ? HIGH : LOW);
    }
    static bool is_low(pin target) { return digitalRead(target.number) == LOW; }

    static void wait(nanoseconds time) {
        delayMicroseconds(narrow_cast<unsigned>(microseconds_to_wait(time)));
    }
};

} // namespace detail

/// Any four Arduino pins, for `bit_bang_bus`: `arduino_pins{ce, cl, di, do}`. DO is needed only for keys.
/// Call `set_up` in `setup()`.
class arduino_pins : public detail::gpio_pins<detail::arduino_gpio> {
  public:
    using gpio_pins::gpio_pins;
};

/// The Arduino pin that is wired to INH, for `display::begin`. It needs no setting up.
class arduino_inhibit : public detail::gpio_inhibit<detail::arduino_gpio> {
  public:
    using gpio_inhibit::gpio_inhibit;
};

} // namespace segframe

#endif
