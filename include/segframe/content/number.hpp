// Numbers as content: integers, fixed point and hex.
#pragma once

#include "digits.hpp"
#include "group.hpp"
#include "labelled.hpp"

namespace segframe {

/// The number of digits after the point, from 0 to 9. With any other count, `print` changes nothing and
/// returns `out_of_range`.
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

/// The options that fit a number to its glass. They are part of the number's type, so that a number without
/// them carries no data for them.
template <class Sign, class Half> struct number_adaptations {
    Sign sign{}; ///< the minus sign: an icon or a group. `no_icon`, or an icon with an empty mask, is none
    Half half{}; ///< the ".5", in the same way
    bool fitted = false;     ///< drop decimals until the number fits
    bool drops_zero = false; ///< 0.12 may be shown as .12
};

/// The type of the sign and the half of a number that has neither icon.
struct no_icon {};

/// Stands in place of `number_adaptations` for a number that has none.
struct unadapted {};

template <class Type> inline constexpr bool is_icon = false;
template <class Plan, class Glass> inline constexpr bool is_icon<icon<Plan, Glass>> = true;
template <class Type> inline constexpr bool is_icon_or_group = is_icon<typename items_of<Type>::type>;

/// The adaptations of a number as a `number_adaptations`, even if it is `unadapted`.
SEGFRAME_INLINE constexpr number_adaptations<no_icon, no_icon> asked_so_far(const unadapted& /*nothing*/) {
    return {};
}
template <class Asked> SEGFRAME_INLINE constexpr const Asked& asked_so_far(const Asked& asked) {
    return asked; // NOLINT(bugprone-return-const-ref-from-parameter): it is part of the caller's number
}

/// When a number is given a sign icon of type `Given`, this is its half icon, and the reverse. It is `other`,
/// or an empty icon if the number has none yet. So a number has the same type whichever of the two icons it
/// has, and such numbers share one writer.
template <class Given, class Other> SEGFRAME_INLINE constexpr auto beside(const Other& other) {
    if constexpr (is_same_v<Other, no_icon>) {
        return typename items_of<Given>::type{};
    } else {
        return other;
    }
}

SEGFRAME_WRONG_ARGUMENT(decimals, "give the places their unit: sf::decimals{1}");

/// A number with options, for `print`. `number`, `fixed`, `rounded` and `hex` make one. Each option returns a
/// changed copy.
template <class Unsigned, class Adaptations = unadapted> class styled_number : private Adaptations {
  public:
    SEGFRAME_INLINE constexpr styled_number(Unsigned value, digit_format format,
                                            rounding_direction rounded = rounding_direction::exact,
                                            const Adaptations& asked = {})
        : Adaptations{asked}, state_{value, format, rounded} {}

    /// Fills the field with leading zeros, so `align` has no effect. The minus sign goes before the zeros.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr styled_number zero_padded() const {
        return formatted(state_.format.with(digit_format::zero_padded));
    }

    /// Puts the number on the left or in the centre of its field. It is on the right by default. The number
    /// does not move to avoid a cell that cannot show its digit or minus sign, such as a half digit: the
    /// field then shows dashes, and `print` returns `overflow`.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr styled_number align(segframe::align where) const {
        return formatted(state_.format.with(digit_format::left, where == segframe::align::left)
                             .with(digit_format::centred, where == segframe::align::centre));
    }

    /// Catches an argument that is not an `sf::align`, and says what to write.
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
    /// becomes 12.2, and 12.35 becomes 12.4. A `rounded` number is rounded from the float's own value, not
    /// twice. If the whole part does not fit, the field shows dashes and `print` returns `overflow`.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto fitted() const {
        auto asked = asked_so_far(adaptations_of(*this));
        asked.fitted = true;
        return adapted(asked);
    }

    /// Shows 0.12 as .12 if the cell of the zero cannot show it, or if the zero leaves no room for the minus
    /// sign.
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

    /// Shows the decimals with this ".5" icon or group, so that they take no cell. If the number is not a
    /// whole or a half, the field shows dashes and `print` returns `not_showable`.
    template <class Icon> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto half(Icon point_five) const {
        static_assert(is_icon_or_group<Icon>,
                      "segframe: half() takes an icon: constexpr auto half = panel::icon(\".5\");");
        const auto& before = asked_so_far(adaptations_of(*this));
        auto other = beside<Icon>(before.sign);
        return adapted(
            number_adaptations<decltype(other), Icon>{other, point_five, before.fitted, before.drops_zero});
    }

    /// For the writers: the number's `number_adaptations`, or `unadapted`.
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

/// The format with a point before the last `places` digits. More than 9 places make it `is_bad`.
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

/// An integer that takes options: `number(7).zero_padded()`. It is on the right of its field. The minus sign
/// goes in the nearest cell before the digits that has a middle bar. If the digits do not fit, or there is no
/// such cell, the field shows dashes and `print` returns `overflow`.
template <class Integer> SEGFRAME_DRAWING_CALL constexpr auto number(Integer value) {
    return detail::styled(value, detail::format_for<Integer>());
}

/// An integer that counts tenths, hundredths and so on: `fixed(125, decimals{1})` is 12.5. It has the options
/// of `number`. In a field without points, the point takes a cell of its own. If the point cannot be shown,
/// the field shows dashes and `print` returns `not_showable`.
template <class Integer> SEGFRAME_DRAWING_CALL constexpr auto fixed(Integer value, decimals places) {
    return detail::styled(value, detail::with_decimals(detail::format_for<Integer>(), places));
}

/// Catches a call without `sf::decimals`, and says what to write.
template <class Integer, class Given = int, detail::unless<Given, decimals> = true>
detail::ask_for<decimals, Given, detail::styled_number<uint32_t>> fixed(Integer, Given = 0);

/// An integer in base 16, with the options of `number`. A negative value is a minus sign and its magnitude;
/// for its bits, cast it to an unsigned type.
template <class Integer> SEGFRAME_DRAWING_CALL constexpr auto hex(Integer value) {
    return detail::styled(value, detail::format_for<Integer>().with(detail::digit_format::hex));
}

} // namespace segframe
