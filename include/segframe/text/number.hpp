// Numbers as content: integers, fixed point, hex and clock times.
#pragma once

#include "text.hpp"

namespace segframe {

/// Digits after the point, up to 9.
struct decimals : detail::bounded<decimals> {
    using bounded::bounded;
};

namespace detail {

inline constexpr unsigned most_decimals = 9;

/// Small integers share the 16-bit code, which has the cheapest division by ten.
template <class Integer>
using magnitude_for =
    choose<(sizeof(Integer) <= 2), uint16_t, choose<(sizeof(Integer) <= 4), uint32_t, uint64_t>>;

/// Negates in the unsigned type, where the most negative value is safe.
template <class Integer> SEGFRAME_INLINE constexpr magnitude_for<Integer> magnitude_of(Integer value) {
    using wide = magnitude_for<Integer>;
    const auto bits =
        static_cast<wide>(value); // NOLINT(bugprone-signed-char-misuse): int8_t is a number here
    return is_negative(value) ? static_cast<wide>(wide{0} - bits) : bits;
}

/// A bare integer. Constants, so that the writer drops every option from its code.
struct plain_style {
    static constexpr uint8_t decimals = 0;
    static constexpr uint8_t least_digits = 1;
    static constexpr uint8_t colons = 0;
    static constexpr bool hex = false;
    static constexpr bool zero_padded = false;
    static constexpr align where = align::right;
};

struct number_style {
    uint8_t decimals = 0;
    uint8_t least_digits = 1;
    uint8_t colons = 0; ///< a bit for each digit, from the right, that a colon follows
    bool hex = false;
    bool zero_padded = false;
    align where = align::right;
};

template <class Unsigned> struct number_parts {
    Unsigned magnitude = 0;
    bool negative = false;
    number_style style{};
    status verdict = status::ok;
};

template <class Unsigned> class styled_number {
  public:
    constexpr explicit styled_number(const number_parts<Unsigned>& parts) : state_{parts} {}

    /// Fills the field with leading zeros. The sign goes before them.
    [[nodiscard]] constexpr styled_number zero_padded() const {
        styled_number changed = *this;
        changed.state_.style.zero_padded = true;
        return changed;
    }

    [[nodiscard]] constexpr styled_number align(segframe::align where) const {
        styled_number changed = *this;
        changed.state_.style.where = where;
        return changed;
    }

  private:
    friend access;
    number_parts<Unsigned> state_;
};

template <class Unsigned>
constexpr styled_number<Unsigned> with_decimals(number_parts<Unsigned> parts, decimals places) {
    if (places.value > most_decimals) {
        parts.verdict = status::out_of_range;
    } else {
        parts.style.decimals = static_cast<uint8_t>(places.value);
        parts.style.least_digits = static_cast<uint8_t>(places.value + 1);
    }
    return styled_number<Unsigned>{parts};
}

template <class Integer> constexpr number_parts<magnitude_for<Integer>> parts_of(Integer value) {
    static_assert(is_integer<Integer>,
                  "segframe: this takes an integer; for a float, use sf::rounded(value, sf::decimals{2})");
    return {magnitude_of(value), is_negative(value)};
}

} // namespace detail

/// An integer that takes options: `number(7).zero_padded()`.
template <class Integer> constexpr auto number(Integer value) {
    return detail::styled_number{detail::parts_of(value)};
}

/// An integer that counts tenths, hundredths ...: `fixed(125, decimals{1})` is 12.5.
template <class Integer> constexpr auto fixed(Integer value, decimals places) {
    return detail::with_decimals(detail::parts_of(value), places);
}

template <class Integer> constexpr auto fixed(Integer value, int /*places*/) {
    static_assert(detail::never<Integer>,
                  "segframe: give the places their unit: sf::fixed(125, sf::decimals{1})");
    return number(value);
}

template <class Integer> constexpr auto hex(Integer value) {
    auto parts = detail::parts_of(value);
    parts.style.hex = true;
    return detail::styled_number{parts};
}

/// A time such as 9:05 or 12:34:56, right-aligned. Hours go up to 99, so it also serves a timer.
class clock_time {
  public:
    constexpr clock_time(int hours, int minutes) {
        append(hours, 99);
        append(minutes, 59);
        state_.style.least_digits = 3;
        state_.style.colons = 0b100;
    }

    constexpr clock_time(int hours, int minutes, int seconds) : clock_time{hours, minutes} {
        append(seconds, 59);
        state_.style.least_digits = 5;
        state_.style.colons = 0b10100;
    }

    /// 09:05 instead of 9:05.
    [[nodiscard]] constexpr clock_time zero_padded() const {
        clock_time changed = *this;
        changed.state_.style.least_digits = static_cast<uint8_t>((state_.style.least_digits + 1) & ~1);
        return changed;
    }

    /// False leaves the colons out: to blink them, or where the glass's colon is an icon.
    [[nodiscard]] constexpr clock_time colon(bool shown) const {
        clock_time changed = *this;
        changed.state_.style.colons = !shown ? 0 : state_.style.least_digits > 4 ? 0b10100 : 0b100;
        return changed;
    }

  private:
    friend detail::access;

    constexpr void append(int part, int highest) {
        if (part < 0 || part > highest) {
            state_.verdict = status::out_of_range;
        }
        state_.magnitude = state_.magnitude * 100 + static_cast<uint32_t>(part);
    }

    detail::number_parts<uint32_t> state_;
};

} // namespace segframe
