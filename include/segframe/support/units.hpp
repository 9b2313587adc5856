// The vocabulary of the interface: units, numbered things and choices.
#pragma once

#include "traits.hpp"

namespace segframe {
namespace detail {

template <class Unit> struct quantity {
    friend constexpr bool operator==(Unit left, Unit right) { return left.value == right.value; }
    friend constexpr bool operator!=(Unit left, Unit right) { return left.value != right.value; }
};

/// An integer that is negative or huge stays out of range, instead of wrapping into it.
template <class Unsigned, Unsigned Ceiling, class Integer> constexpr Unsigned saturated(Integer number) {
    static_assert(is_integer<Integer>, "segframe: this unit takes an integer: cast a float or an enum, as in "
                                       "sf::hertz{static_cast<int>(value)}");
    const auto wide = static_cast<unsigned long long>(number); // NOLINT(bugprone-signed-char-misuse)
    return wide > Ceiling ? Ceiling : static_cast<Unsigned>(wide);
}

template <class Unit, unsigned Ceiling = 0xFFFF> struct bounded : quantity<Unit> {
    unsigned value = 0;

    constexpr bounded() = default;
    template <class Integer>
    constexpr explicit bounded(Integer number) : value{saturated<unsigned, Ceiling>(number)} {}
};

template <class Unit> struct measure : quantity<Unit> {
    uint32_t value = 0;

    constexpr measure() = default;

    template <class Integer>
    constexpr explicit measure(Integer amount) : value{saturated<uint32_t, 0xFFFF'FFFF>(amount)} {}
};

/// Added to a pin's number when it is on the slave of a pair.
inline constexpr unsigned slave_pins = 1000;

} // namespace detail

struct hertz : detail::measure<hertz> {
    using measure::measure;
};
struct millivolts : detail::measure<millivolts> {
    using measure::measure;
};
struct nanoseconds : detail::measure<nanoseconds> {
    using measure::measure;
};
/// A wider count wraps, as the 32-bit ones do.
struct milliseconds : detail::measure<milliseconds> {
    constexpr milliseconds() = default;

    template <class Integer>
    constexpr explicit milliseconds(Integer count) : measure{static_cast<uint32_t>(count)} {
        static_assert(detail::is_integer<Integer>, "segframe: this unit takes an integer");
    }
};

/// Segment pin Sn. Converts from an integer, so that a wiring list reads {10, 11, 14}.
struct pin : detail::bounded<pin, detail::slave_pins - 1> {
    constexpr pin() = default;
    template <class Integer> constexpr pin(Integer number) : bounded{number} {}
};

/// Pin Sn of the slave of a pair.
constexpr pin slave_pin(pin number) {
    number.value += detail::slave_pins;
    return number;
}

/// COMn, counted from 1.
struct common : detail::bounded<common> {
    constexpr common() = default;
    template <class Integer> constexpr explicit common(Integer number) : bounded{number} {}

    template <class Integer, class... None,
              detail::enable_if_t<detail::is_integer<Integer> && sizeof...(None) == 0, bool> = true>
    constexpr common(Integer /*number*/, None... /*none*/) {
        static_assert(detail::always_false<Integer>,
                      "segframe: name the common: sf::segment{10, sf::common{1}}");
    }
};
/// Dn, as the datasheet counts. On a pair, the slave's follow the master's.
struct display_bit : detail::bounded<display_bit> {
    using bounded::bounded;
};
/// Output port Pn. On a pair, the slave's follow the master's. Converts from an integer, for `pwm_port(1)`.
struct port : detail::bounded<port> {
    constexpr port() = default;
    template <class Integer> constexpr port(Integer number) : bounded{number} {}
};
/// LED output LDn.
struct led : detail::bounded<led> {
    using bounded::bounded;
};
/// A PWM channel that LEDs share. For an LED, channel 0 means no dimming.
struct led_channel : detail::bounded<led_channel> {
    using bounded::bounded;
};
/// The chip's own duty code, W.
struct pwm_code : detail::bounded<pwm_code> {
    using bounded::bounded;
};
/// Each step lowers the LCD voltage by 2.5% of the supply, or 5% on the LC75847. Step 0 is the strongest
/// drive.
struct contrast_step : detail::bounded<contrast_step> {
    using bounded::bounded;
};
/// How many scan lines, counted back from the last, can wake a sleeping chip.
struct wake_rows : detail::bounded<wake_rows> {
    using bounded::bounded;
};

/// PWM duty on one scale for every chip: 0 is off and 255 is full.
struct brightness : detail::bounded<brightness> {
    using bounded::bounded;

    static constexpr brightness off() { return brightness{0}; }
    static constexpr brightness full() { return brightness{255}; }

    template <class Integer> static constexpr brightness percent(Integer share) {
        return brightness{(uint32_t{brightness{share}.value} * 255 + 50) / 100};
    }
};

/// The place where a pin and a common cross.
struct segment {
    segframe::pin pin;
    segframe::common common;

    friend constexpr bool operator==(segment left, segment right) {
        return left.pin == right.pin && left.common == right.common;
    }
    friend constexpr bool operator!=(segment left, segment right) { return !(left == right); }
};

/// Each value is the number of commons.
enum class duty : uint8_t {
    static_drive = 1,
    half = 2,
    third = 3,
    quarter = 4,
    fifth = 5,
    seventh = 7,
    eighth = 8
};

/// Each value is the denominator.
enum class bias : uint8_t { full = 1, half = 2, third = 3, quarter = 4 };

enum class inversion : uint8_t { line, frame };
enum class level : uint8_t { low, high };
enum class clock_idle : uint8_t { low, high };
enum class bit_order : uint8_t { msb_first, lsb_first };

/// How well the positions in a layout are known. None of them means "run on a real chip".
enum class evidence : uint8_t {
    documented,  ///< read from the datasheet's transfer-format figure
    inferred,    ///< known but for a deduced detail
    placeholder, ///< a stand-in that should not be expected to drive a real chip
    user_supplied
};

/// The result of a call at run time.
enum class status : uint8_t {
    ok,
    overflow,     ///< the content does not fit the field
    not_showable, ///< a cell lacks the strokes, point or colon
    out_of_range, ///< the value was refused, and no bit changed
    bus_error,    ///< a transfer failed, and its frame is still pending
    busy,         ///< the last hand-over is still being sent
    no_request,   ///< the chip has no keys to report, so nothing was read
    bad_key_data  ///< the read cannot have come from a working chip
};

} // namespace segframe
