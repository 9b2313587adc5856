// Numbers as content: integers, fixed point and hex.
#pragma once

#include "digits.hpp"
#include "group.hpp"
#include "labelled.hpp"

namespace segframe {

/// Digits after the point, up to 9.
struct decimals : detail::bounded<decimals> {
    using bounded::bounded;
};

namespace detail {

inline constexpr unsigned most_decimals = 9;

/// How the magnitude of a float was rounded to the integer that stands for it.
enum class rounding_direction : uint8_t { exact, down, up };

/// A number and its options. It is always built from its members, never copied whole: at -Og, GCC cannot see
/// through such a copy that the options are constants.
template <class Unsigned> struct number_parts {
    Unsigned value; ///< in two's complement, so that the writer takes the sign apart and no call has to
    digit_format format;
    static constexpr rounding_direction rounded = rounding_direction::exact;

    SEGFRAME_INLINE constexpr number_parts(Unsigned bits, digit_format options,
                                           rounding_direction /*direction*/)
        : value{bits}, format{options} {}
};

/// A float becomes a 64-bit number, so only this form needs to remember the rounding.
template <> struct number_parts<uint64_t> {
    uint64_t value;
    digit_format format;
    rounding_direction rounded;
};

/// What a number may ask of its glass. It is in the type, so that other numbers do not carry it.
template <class Sign, class Half> struct number_adaptations {
    Sign sign{}; ///< each is an icon, a group or `no_icon`. An icon with an empty mask also means none
    Half half{};
    bool fitted = false;
    bool drops_zero = false;
};

struct no_icon {};
struct unadapted {};

template <class Type> inline constexpr bool is_icon = false;
template <class Plan, class Glass> inline constexpr bool is_icon<icon<Plan, Glass>> = true;
template <class Type> inline constexpr bool is_icon_or_group = is_icon<typename items_of<Type>::type>;

SEGFRAME_INLINE constexpr number_adaptations<no_icon, no_icon> asked_so_far(const unadapted& /*nothing*/) {
    return {};
}
template <class Asked> SEGFRAME_INLINE constexpr const Asked& asked_so_far(const Asked& asked) {
    return asked;
}

/// What stands for the sign when the half is given, and the reverse. If there is none yet, it is an empty
/// icon. Then a number has the same type whichever of the two icons it has, and they share one writer.
template <class Given, class Other> SEGFRAME_INLINE constexpr auto beside(const Other& other) {
    if constexpr (is_same_v<Other, no_icon>) {
        return typename items_of<Given>::type{};
    } else {
        return other;
    }
}

SEGFRAME_WRONG_ARGUMENT(decimals, "give the places their unit: sf::decimals{1}");

template <class Unsigned, class Adaptations = unadapted> class styled_number : private Adaptations {
  public:
    SEGFRAME_INLINE constexpr styled_number(Unsigned value, digit_format format,
                                            rounding_direction rounded = rounding_direction::exact,
                                            const Adaptations& asked = {})
        : Adaptations{asked}, state_{value, format, rounded} {}

    /// Fills the field with leading zeros. The sign goes before them.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr styled_number zero_padded() const {
        return formatted(state_.format.with(digit_format::zero_padded));
    }

    /// Puts the number on the left or in the centre of its field. It is on the right by default.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr styled_number align(segframe::align where) const {
        return formatted(state_.format.with(digit_format::left, where == segframe::align::left)
                             .with(digit_format::centred, where == segframe::align::centre));
    }

    template <class Given, unless<Given, segframe::align> = true>
    ask_for<segframe::align, Given, styled_number> align(Given) const;

    /// Adds leading zeros until the number has this many digits, decimals included. A negative count makes
    /// `print` return `out_of_range`.
    template <class Count>
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr styled_number least_digits(Count count) const {
        static_assert(is_integer<Count>, "segframe: least_digits() takes a plain integer, such as 2");
        const unsigned wanted = saturated<unsigned, digit_format::too_many_digits>(count);
        return formatted(
            state_.format.with_least_digits(is_negative(count) ? digit_format::bad_argument : wanted));
    }

    /// Puts this text at the left edge of the field, and the number in the cells that remain. If the two do
    /// not fit, the field shows dashes. The characters are not copied.
    template <class Chars> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto prefix(Chars&& label) const {
        return labelled<styled_number>{*this, {}}.prefix(static_cast<Chars&&>(label));
    }

    /// Puts this text right after the number. If the two do not fit, the field shows dashes. The characters
    /// are not copied.
    template <class Chars> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto suffix(Chars&& label) const {
        return labelled<styled_number>{*this, {}}.suffix(static_cast<Chars&&>(label));
    }

    /// Shows as many of the decimals as fit, rounded to nearest. An exact tie goes to the even digit: 12.25
    /// becomes 12.2.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto fitted() const {
        auto asked = asked_so_far(adaptations_of(*this));
        asked.fitted = true;
        return adapted(asked);
    }

    /// Shows 0.12 as .12 where the zero cannot be drawn, or leaves no room for the sign.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto optional_zero() const {
        auto asked = asked_so_far(adaptations_of(*this));
        asked.drops_zero = true;
        return adapted(asked);
    }

    /// The minus sign is this icon or group, and takes no cell. `print` turns it off when the number cannot
    /// be shown. Printing other content does not change it.
    template <class Icon> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto sign(Icon minus) const {
        static_assert(is_icon_or_group<Icon>,
                      "segframe: sign() takes an icon: constexpr auto minus = panel::icon(\"MINUS\");");
        const auto& before = asked_so_far(adaptations_of(*this));
        auto other = beside<Icon>(before.half);
        return adapted(
            number_adaptations<Icon, decltype(other)>{minus, other, before.fitted, before.drops_zero});
    }

    /// The decimals are this ".5" icon or group. A number that is not a whole or a half cannot be shown.
    template <class Icon> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto half(Icon point_five) const {
        static_assert(is_icon_or_group<Icon>,
                      "segframe: half() takes an icon: constexpr auto half = panel::icon(\".5\");");
        const auto& before = asked_so_far(adaptations_of(*this));
        auto other = beside<Icon>(before.sign);
        return adapted(
            number_adaptations<decltype(other), Icon>{other, point_five, before.fitted, before.drops_zero});
    }

    friend SEGFRAME_INLINE constexpr const Adaptations& adaptations_of(const styled_number& number) {
        return number;
    }

  private:
    friend access;

    SEGFRAME_INLINE constexpr styled_number formatted(digit_format format) const {
        return {state_.value, format, state_.rounded, adaptations_of(*this)};
    }

    template <class Asked> SEGFRAME_INLINE constexpr auto adapted(Asked asked) const {
        return styled_number<Unsigned, Asked>{state_.value, state_.format, state_.rounded, asked};
    }

    number_parts<Unsigned> state_;
};

SEGFRAME_INLINE constexpr digit_format with_decimals(digit_format format, decimals places) {
    return places.value > most_decimals ? format.with_least_digits(digit_format::bad_argument)
                                        : format.with_mark(mark_set::point, places.value);
}

template <class Integer>
SEGFRAME_INLINE constexpr styled_number<magnitude_for<Integer>> styled(Integer value, digit_format format) {
    static_assert(is_integer<Integer>, "segframe: this takes an integer; for a float, use sf::rounded(value, "
                                       "sf::decimals{2}); for an enum, a static_cast");
    return {bits_of_integer(value), format};
}

} // namespace detail

/// An integer that takes options: `number(7).zero_padded()`.
template <class Integer> SEGFRAME_DRAWING_CALL constexpr auto number(Integer value) {
    return detail::styled(value, detail::format_for<Integer>());
}

/// An integer that counts tenths, hundredths ...: `fixed(125, decimals{1})` is 12.5.
template <class Integer> SEGFRAME_DRAWING_CALL constexpr auto fixed(Integer value, decimals places) {
    return detail::styled(value, detail::with_decimals(detail::format_for<Integer>(), places));
}

template <class Integer, class Given = int, detail::unless<Given, decimals> = true>
detail::ask_for<decimals, Given, detail::styled_number<uint32_t>> fixed(Integer, Given = 0);

template <class Integer> SEGFRAME_DRAWING_CALL constexpr auto hex(Integer value) {
    return detail::styled(value, detail::format_for<Integer>().with(detail::digit_format::hex));
}

} // namespace segframe
