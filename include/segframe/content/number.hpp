// Numbers as content: integers, fixed point, hex and clock times.
#pragma once

#include "../image/canvas.hpp"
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
using magnitude_for = conditional_t<(sizeof(Integer) <= 2), uint16_t,
                                    conditional_t<(sizeof(Integer) <= 4), uint32_t, uint64_t>>;

/// In two's complement. The writer takes the sign apart, so that no call has to.
template <class Integer> SEGFRAME_INLINE constexpr magnitude_for<Integer> bits_of_integer(Integer value) {
    return static_cast<magnitude_for<Integer>>(
        value); // NOLINT(bugprone-signed-char-misuse): int8_t is a number
}

/// A number's options, packed so that they are one register, and a small constant for the usual ones.
struct number_style {
    enum option : uint16_t {
        has_sign = 0x10,
        hex = 0x20,
        clock = 0x40, ///< the places are those after the first digit, and have no point
        colons = 0x80,
        zero_padded = 0x100,
        left = 0x200,
        centred = 0x400,
        refused = 0x800,
        overflowed = 0x1000
    };

    uint16_t packed = 0;

    constexpr bool has(unsigned options) const { return (packed & options) != 0; }
    constexpr void set(option which, bool wanted = true) {
        packed = static_cast<uint16_t>(wanted ? packed | which : packed & ~unsigned{which});
    }

    /// The digits that always follow the first.
    constexpr unsigned places() const { return packed & 0xFU; }
    constexpr void set_places(unsigned count) { packed = static_cast<uint16_t>((packed & ~0xFU) | count); }

    constexpr align where() const {
        return has(left) ? align::left : has(centred) ? align::centre : align::right;
    }
};

template <class Unsigned> struct number_parts {
    Unsigned bits = 0;
    number_style style{};
    int8_t lost = 0; ///< to rounding: 1 if the true magnitude is larger, and -1 if it is smaller
};

/// What a number may ask of its glass. It is in the type, so that other numbers do not carry it.
template <class Icon> struct number_adaptations {
    Icon sign{};
    Icon half{};
    bool fitted = false;
    bool drops_zero = false;
};

struct no_icon {};
struct unadapted {};

template <class Type> inline constexpr bool is_icon = false;
template <class Plan, class Glass> inline constexpr bool is_icon<icon<Plan, Glass>> = true;

template <class Icon, class Before> SEGFRAME_INLINE constexpr auto with_room_for(const Before& before) {
    if constexpr (is_same_v<Before, unadapted>) {
        return number_adaptations<Icon>{};
    } else if constexpr (is_same_v<Before, number_adaptations<no_icon>>) {
        return number_adaptations<Icon>{{}, {}, before.fitted, before.drops_zero};
    } else {
        return before;
    }
}

SEGFRAME_WRONG_ARGUMENT(decimals, "give the places their unit: sf::decimals{1}");

template <class Unsigned, class Adaptations = unadapted> class styled_number : private Adaptations {
  public:
    constexpr explicit styled_number(number_parts<Unsigned> parts, Adaptations asked = {})
        : Adaptations{asked}, state_{parts} {}

    /// Fills the field with leading zeros. The sign goes before them.
    [[nodiscard]] SEGFRAME_INLINE constexpr styled_number zero_padded() const {
        styled_number changed = *this;
        changed.state_.style.set(number_style::zero_padded);
        return changed;
    }

    [[nodiscard]] SEGFRAME_INLINE constexpr styled_number align(segframe::align where) const {
        styled_number changed = *this;
        changed.state_.style.set(number_style::left, where == segframe::align::left);
        changed.state_.style.set(number_style::centred, where == segframe::align::centre);
        return changed;
    }

    template <class Given, unless<Given, segframe::align> = true>
    ask_for<segframe::align, Given, styled_number> align(Given) const;

    /// Shows as many of the decimals as fit, rounded to nearest.
    [[nodiscard]] SEGFRAME_INLINE constexpr auto fitted() const {
        auto asked = with_room_for<no_icon>(adaptations_of(*this));
        asked.fitted = true;
        return adapted(asked);
    }

    /// Shows 0.12 as .12 where the zero cannot be drawn, or leaves no room for the sign.
    [[nodiscard]] SEGFRAME_INLINE constexpr auto optional_zero() const {
        auto asked = with_room_for<no_icon>(adaptations_of(*this));
        asked.drops_zero = true;
        return adapted(asked);
    }

    /// The minus sign is this icon, and takes no cell.
    template <class Icon> [[nodiscard]] SEGFRAME_INLINE constexpr auto sign(Icon minus) const {
        static_assert(is_icon<Icon>,
                      "segframe: sign() takes an icon: constexpr auto minus = panel::icon(\"MINUS\");");
        auto asked = with_room_for<Icon>(adaptations_of(*this));
        asked.sign = minus;
        return adapted(asked);
    }

    /// The decimals are this ".5" icon. A number that is not a whole or a half cannot be shown.
    template <class Icon> [[nodiscard]] SEGFRAME_INLINE constexpr auto half(Icon point_five) const {
        static_assert(is_icon<Icon>,
                      "segframe: half() takes an icon: constexpr auto half = panel::icon(\".5\");");
        auto asked = with_room_for<Icon>(adaptations_of(*this));
        asked.half = point_five;
        return adapted(asked);
    }

    friend SEGFRAME_INLINE constexpr const Adaptations& adaptations_of(const styled_number& number) {
        return number;
    }

  private:
    friend access;

    template <class Asked> SEGFRAME_INLINE constexpr auto adapted(Asked asked) const {
        return styled_number<Unsigned, Asked>{state_, asked};
    }

    number_parts<Unsigned> state_;
};

template <class Unsigned>
SEGFRAME_INLINE constexpr styled_number<Unsigned> with_decimals(number_parts<Unsigned> parts,
                                                                decimals places) {
    if (places.value > most_decimals) {
        parts.style.set(number_style::refused);
    } else {
        parts.style.set_places(places.value);
    }
    return styled_number<Unsigned>{parts};
}

template <class Integer>
SEGFRAME_INLINE constexpr number_parts<magnitude_for<Integer>> parts_of(Integer value) {
    static_assert(is_integer<Integer>, "segframe: this takes an integer; for a float, use sf::rounded(value, "
                                       "sf::decimals{2}); for an enum, a static_cast");
    return {bits_of_integer(value), {is_signed_v<Integer> ? uint16_t{number_style::has_sign} : uint16_t{0}}};
}

} // namespace detail

/// An integer that takes options: `number(7).zero_padded()`.
template <class Integer> SEGFRAME_INLINE constexpr auto number(Integer value) {
    return detail::styled_number{detail::parts_of(value)};
}

/// An integer that counts tenths, hundredths ...: `fixed(125, decimals{1})` is 12.5.
template <class Integer> SEGFRAME_INLINE constexpr auto fixed(Integer value, decimals places) {
    return detail::with_decimals(detail::parts_of(value), places);
}

template <class Integer, class Given = int, detail::unless<Given, decimals> = true>
detail::ask_for<decimals, Given, detail::styled_number<uint32_t>> fixed(Integer, Given = 0);

template <class Integer> SEGFRAME_INLINE constexpr auto hex(Integer value) {
    auto parts = detail::parts_of(value);
    parts.style.set(detail::number_style::hex);
    return detail::styled_number{parts};
}

/// A time such as 9:05 or 12:34:56, right-aligned. Hours go up to 99, so it also serves a timer.
class clock_time {
  public:
    constexpr clock_time(int hours, int minutes) {
        append(hours, 99);
        append(minutes, 59);
        state_.style.set(style::clock);
        state_.style.set(style::colons);
        state_.style.set_places(2);
    }

    constexpr clock_time(int hours, int minutes, int seconds) : clock_time{hours, minutes} {
        append(seconds, 59);
        state_.style.set_places(4);
    }

    /// 09:05 instead of 9:05.
    [[nodiscard]] constexpr clock_time zero_padded() const {
        clock_time changed = *this;
        changed.state_.style.set_places(state_.style.places() | 1);
        return changed;
    }

    /// False leaves the colons out: to blink them, or where the glass's colon is an icon.
    [[nodiscard]] constexpr clock_time colon(bool shown) const {
        clock_time changed = *this;
        changed.state_.style.set(style::colons, shown);
        return changed;
    }

  private:
    friend detail::access;
    using style = detail::number_style;

    constexpr void append(int part, int highest) {
        if (part < 0 || part > highest) {
            state_.style.set(style::refused);
        }
        state_.bits = state_.bits * 100 + static_cast<uint32_t>(part);
    }

    detail::number_parts<uint32_t> state_;
};

} // namespace segframe
