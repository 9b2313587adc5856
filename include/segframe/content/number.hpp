// Numbers as content: integers, fixed point and hex.
#pragma once

#include "../image/canvas.hpp"
#include "digits.hpp"

namespace segframe {

/// Digits after the point, up to 9.
struct decimals : detail::bounded<decimals> {
    using bounded::bounded;
};

namespace detail {

inline constexpr unsigned most_decimals = 9;

/// How the magnitude of a float was rounded to the integer that stands for it.
enum class rounding_direction : uint8_t { exact, down, up };

/// A number and its options.
template <class Unsigned> struct number_parts {
    Unsigned value = 0; ///< in two's complement, so that the writer takes the sign apart and no call has to
    digit_format format{};
    status failure =
        status::ok; ///< `out_of_range` after a bad argument; `overflow` for a float that cannot be held
    rounding_direction rounded = rounding_direction::exact;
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
        changed.state_.format.set(digit_format::zero_padded);
        return changed;
    }

    [[nodiscard]] SEGFRAME_INLINE constexpr styled_number align(segframe::align where) const {
        styled_number changed = *this;
        changed.state_.format.set(digit_format::left, where == segframe::align::left);
        changed.state_.format.set(digit_format::centred, where == segframe::align::centre);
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
        parts.failure = status::out_of_range;
    } else {
        parts.format.add_mark(mark_set::point, places.value);
    }
    return styled_number<Unsigned>{parts};
}

template <class Integer>
SEGFRAME_INLINE constexpr number_parts<magnitude_for<Integer>> parts_of(Integer value) {
    static_assert(is_integer<Integer>, "segframe: this takes an integer; for a float, use sf::rounded(value, "
                                       "sf::decimals{2}); for an enum, a static_cast");
    return {bits_of_integer(value), format_for<Integer>()};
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
    parts.format.set(detail::digit_format::hex);
    return detail::styled_number{parts};
}

} // namespace segframe
