// A number or a clock with text before it, after it, or both.
#pragma once

#include "text.hpp"

namespace segframe::detail {

/// The text before and after a number. Each is empty unless it is given.
struct labels {
    counted_chars prefix{nullptr, 0};
    counted_chars suffix{nullptr, 0};

    /// True if a label was given as a null pointer. `print` then returns `out_of_range`.
    constexpr bool is_bad() const {
        return (prefix.size != 0 && is_null(prefix.data)) || (suffix.size != 0 && is_null(suffix.data));
    }
};

template <class Type> inline constexpr bool is_array_reference = false;
template <class Item, size_t Size> inline constexpr bool is_array_reference<Item (&)[Size]> = true;

/// The characters of a label, which is anything that `sf::text` takes.
template <class Chars> SEGFRAME_INLINE constexpr counted_chars label_of(Chars&& label) {
    static_assert(!is_convertible_v<Chars, const text&>,
                  "segframe: prefix() and suffix() take plain characters, not sf::text: its options do not "
                  "apply to a label");
    if constexpr (is_convertible_v<Chars, const char*> && !is_array_reference<Chars&>) {
        return {label, up_to_terminator};
    } else {
        const text checked{static_cast<Chars&&>(label)};
        return access::state(checked).chars;
    }
}

/// A number or a clock with a prefix or a suffix, for `print`. It has every option of its `Number`. If the
/// whole does not fit, the field shows dashes and `print` returns `overflow`. The characters are not copied,
/// so they must outlive it.
template <class Number> class labelled {
  public:
    SEGFRAME_INLINE constexpr labelled(const Number& number, const labels& around) : state_{number, around} {}

    /// Puts this text at the left edge of the field. The number has the cells that remain.
    template <class Chars>
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr labelled prefix(Chars&& label) const {
        return {state_.number, {label_of(static_cast<Chars&&>(label)), state_.around.suffix}};
    }

    /// Puts this text right after the number. The two are aligned together.
    template <class Chars>
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr labelled suffix(Chars&& label) const {
        return {state_.number, {state_.around.prefix, label_of(static_cast<Chars&&>(label))}};
    }

    /// Gives a number leading zeros in all the cells between the labels, or shows 9:05 as 09:05.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto zero_padded() const {
        return with(state_.number.zero_padded());
    }
    /// Shows as many of the decimals as fit between the labels. An exact tie goes to the even digit.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto fitted() const { return with(state_.number.fitted()); }
    /// Shows 0.12 as .12 if the zero does not fit.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto optional_zero() const {
        return with(state_.number.optional_zero());
    }
    /// For a clock: false leaves the colons out.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto colon(bool shown) const {
        return with(state_.number.colon(shown));
    }
    /// Adds leading zeros until the number has this many digits, decimals included.
    template <class Count>
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto least_digits(Count count) const {
        return with(state_.number.least_digits(count));
    }
    /// Puts the number and its suffix on the left or in the centre of the cells after the prefix.
    template <class Side> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto align(Side where) const {
        return with(state_.number.align(where));
    }
    /// The minus sign is this icon or group, and takes no cell.
    template <class Icon> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto sign(Icon minus) const {
        return with(state_.number.sign(minus));
    }
    /// Shows the decimals with this ".5" icon or group. The number must be a whole or a half.
    template <class Icon> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto half(Icon point_five) const {
        return with(state_.number.half(point_five));
    }

  private:
    friend access;

    template <class Other> SEGFRAME_INLINE constexpr labelled<Other> with(const Other& number) const {
        return {number, state_.around};
    }

    struct parts {
        Number number;
        labels around;
    } state_;
};

} // namespace segframe::detail
