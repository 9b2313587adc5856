// The vocabulary of the interface: units, numbered things and choices.
#pragma once

#include "traits.hpp"

namespace segframe {
namespace detail {

/// Gives a unit `==` and `!=`. Two different units cannot be compared.
template <class Unit> struct quantity {
    friend constexpr bool operator==(Unit left, Unit right) { return left.value == right.value; }
    friend constexpr bool operator!=(Unit left, Unit right) { return left.value != right.value; }
};

/// Converts any integer to `Unsigned`. One that is negative or above `Ceiling` becomes `Ceiling`, so that a
/// bad value cannot wrap round into a valid one.
template <class Unsigned, Unsigned Ceiling, class Integer> constexpr Unsigned saturated(Integer number) {
    static_assert(is_integer<Integer>, "segframe: this unit takes an integer: cast a float or an enum, as in "
                                       "sf::hertz{static_cast<int>(value)}");
    const auto wide = static_cast<unsigned long long>(number); // NOLINT(bugprone-signed-char-misuse)
    return wide > Ceiling ? Ceiling : static_cast<Unsigned>(wide);
}

/// The base of the small numbers, such as a port's. The call that takes one checks its range.
template <class Unit, unsigned Ceiling = 0xFFFF> struct bounded : quantity<Unit> {
    unsigned value = 0; ///< the number itself

    constexpr bounded() = default;

    /// Takes any integer. One that is negative or too large becomes a number that no chip accepts.
    template <class Integer>
    constexpr explicit bounded(Integer number) : value{saturated<unsigned, Ceiling>(number)} {}
};

/// The base of the 32-bit physical quantities.
template <class Unit> struct measure : quantity<Unit> {
    uint32_t value = 0; ///< the amount, in the unit that the type names

    constexpr measure() = default;

    /// Takes any integer. One that is negative or needs more than 32 bits becomes 4,294,967,295.
    template <class Integer>
    constexpr explicit measure(Integer amount) : value{saturated<uint32_t, 0xFFFF'FFFF>(amount)} {}
};

/// Added to a pin's number when it is on the slave of a pair.
inline constexpr unsigned slave_pins = 1000;

} // namespace detail

/// A frequency, in whole hertz: `hertz{80}`.
struct hertz : detail::measure<hertz> {
    using measure::measure;
};
/// A voltage, in whole millivolts: `millivolts{3300}`.
struct millivolts : detail::measure<millivolts> {
    using measure::measure;
};
/// A short time, such as a bus delay, in whole nanoseconds.
struct nanoseconds : detail::measure<nanoseconds> {
    using measure::measure;
};
/// A duration, or a reading of the program's clock, in milliseconds. The clock may wrap round at 32 bits.
struct milliseconds : detail::measure<milliseconds> {
    constexpr milliseconds() = default;

    /// Takes any integer, and keeps its lowest 32 bits. So a 64-bit clock wraps as a 32-bit one does.
    template <class Integer>
    constexpr explicit milliseconds(Integer count) : measure{static_cast<uint32_t>(count)} {
        static_assert(detail::is_integer<Integer>, "segframe: this unit takes an integer");
    }
};

/// The chip's segment pin Sn, counted from 1. It converts from an integer, so that a wiring list can be
/// written as `{10, 11, 14}`.
struct pin : detail::bounded<pin, detail::slave_pins - 1> {
    constexpr pin() = default;
    template <class Integer> constexpr pin(Integer number) : bounded{number} {}
};

/// Segment pin Sn of the slave of a pair. A plain `pin` is on the master.
constexpr pin slave_pin(pin number) {
    number.value += detail::slave_pins;
    return number;
}

/// The chip's common COMn, counted from 1.
struct common : detail::bounded<common> {
    constexpr common() = default;
    template <class Integer> constexpr explicit common(Integer number) : bounded{number} {}

    template <class Integer, class... None,
              detail::enable_if_t<detail::is_integer<Integer> && sizeof...(None) == 0, bool> = true>
    /// Does not compile. It catches a bare integer in place of a `common`, and says what to write.
    constexpr common(Integer /*number*/, None... /*none*/) {
        static_assert(detail::always_false<Integer>,
                      "segframe: name the common: sf::segment{10, sf::common{1}}");
    }
};
/// The display bit Dn, counted from 1 as in the datasheet. On a pair, the slave's bits follow the master's.
struct display_bit : detail::bounded<display_bit> {
    using bounded::bounded;
};
/// The chip's output port Pn, counted from 1. On a pair, the slave's ports follow the master's. It converts
/// from an integer, for `pwm_port(1)`.
struct port : detail::bounded<port> {
    constexpr port() = default;
    template <class Integer> constexpr port(Integer number) : bounded{number} {}
};
/// The LED output LDn of an LC75805, counted from 1.
struct led : detail::bounded<led> {
    using bounded::bounded;
};
/// A PWM channel that LEDs share, counted from 1. An LED that is set to channel 0 is not dimmed.
struct led_channel : detail::bounded<led_channel> {
    using bounded::bounded;
};
/// A PWM duty as the chip's own code, W in the datasheet. Its range depends on the chip. `brightness` has the
/// same scale on every chip.
struct pwm_code : detail::bounded<pwm_code> {
    using bounded::bounded;
};
/// A contrast setting. Step 0 is the highest LCD voltage. Each step lowers it by 2.5% of the supply, or by 5%
/// on the LC75847.
struct contrast_step : detail::bounded<contrast_step> {
    using bounded::bounded;
};
/// How many rows of keys the chip scans while it sleeps. They are always the last rows.
struct wake_rows : detail::bounded<wake_rows> {
    using bounded::bounded;
};

/// A PWM duty, on one scale for every chip: 0 is the lowest and 255 is fully on. `set` returns `out_of_range`
/// for a value above 255.
struct brightness : detail::bounded<brightness> {
    using bounded::bounded;

    /// Brightness 0. A port is then off. An LED channel of the LC75805 still has a duty of 1/128.
    static constexpr brightness off() { return brightness{0}; }

    /// Brightness 255, which is fully on.
    static constexpr brightness full() { return brightness{255}; }

    /// The nearest brightness to a percentage from 0 to 100. Any other percentage gives a value above 255.
    template <class Integer> static constexpr brightness percent(Integer share) {
        return brightness{(uint32_t{brightness{share}.value} * 255 + 50) / 100};
    }
};

/// The place where a pin and a common cross: `segment{pin{10}, common{1}}`.
struct segment {
    segframe::pin pin;
    segframe::common common;

    friend constexpr bool operator==(segment left, segment right) {
        return left.pin == right.pin && left.common == right.common;
    }
    friend constexpr bool operator!=(segment left, segment right) { return !(left == right); }
};

/// The drive duty of the LCD: `quarter` is 1/4 duty. Each value is the number of commons.
enum class duty : uint8_t {
    static_drive = 1,
    half = 2,
    third = 3,
    quarter = 4,
    fifth = 5,
    seventh = 7,
    eighth = 8
};

/// The drive bias of the LCD: `third` is 1/3 bias. Each value is the denominator.
enum class bias : uint8_t { full = 1, half = 2, third = 3, quarter = 4 };

/// How often the drive waveform changes its polarity: for each line, or for each frame of the LCD.
enum class inversion : uint8_t { line, frame };

/// The logic level of a wire or an output port.
enum class level : uint8_t { low, high };

/// The level at which the clock CL rests between transfers. `low` is SPI mode 0, and `high` is SPI mode 3.
enum class clock_idle : uint8_t { low, high };

/// Which bit of a byte comes first: the most significant or the least significant.
enum class bit_order : uint8_t { msb_first, lsb_first };

/// How well the positions in a layout are known. None of them means "run on a real chip".
enum class evidence : uint8_t {
    documented,   ///< read from the datasheet's transfer-format figure
    inferred,     ///< known but for a deduced detail
    placeholder,  ///< a stand-in that should not be expected to drive a real chip
    user_supplied ///< written by the program's author, and not shipped with the library
};

/// The result of a call at run time.
enum class status : uint8_t {
    ok,           ///< the call did all that was asked
    overflow,     ///< the content does not fit the field
    not_showable, ///< a cell lacks the strokes, point or colon
    out_of_range, ///< a target or a value is not valid. No bit changed, but a bar shows its nearest end
    bus_error,    ///< a transfer failed, and its frame is still pending
    busy,         ///< the last hand-over is still being sent
    no_request,   ///< the chip has no keys to report, so nothing was read
    bad_key_data  ///< the read cannot have come from a working chip
};

} // namespace segframe
