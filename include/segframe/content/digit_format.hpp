// Where the digits and marks of a number go. Each kind of format gets a writer with only its own options.
#pragma once

#include "number.hpp"

namespace segframe::detail {

/// A bare integer. Constants, so that the writer drops every option from its code.
template <bool Signed> struct plain_format {
    static constexpr size_t base = 10;

    static constexpr bool has(number_style::option wanted) {
        return Signed && wanted == number_style::has_sign;
    }
    static constexpr bool marks(int /*place*/, int /*digits_due*/) { return false; }
    static constexpr int least_digits() { return 1; }
    static constexpr size_t blanks_after() { return 0; }
};

/// The usual style: decimal and on the right, with or without a point.
struct fixed_format {
    static constexpr size_t base = 10;

    fast<uint8_t> packed;

    SEGFRAME_INLINE constexpr bool has(number_style::option wanted) const {
        return wanted == number_style::has_sign && packed >= wanted;
    }
    SEGFRAME_INLINE constexpr int least_digits() const { return static_cast<int>(packed & 0xFU) + 1; }
    static SEGFRAME_INLINE constexpr bool marks(int place, int digits_due) {
        return digits_due == 0 && place != 0;
    }
    static constexpr size_t blanks_after() { return 0; }
};

/// Any style, worked out for a field, in one register.
class digit_format {
  public:
    static constexpr size_t base = 16;

    SEGFRAME_INLINE constexpr explicit digit_format(number_style style, size_t zeros = 0, size_t blanks = 0)
        : packed_{(style.packed & 0x70U) >> 4 | uint32_t{marks_of(style)} << 3 |
                  static_cast<uint32_t>(blanks) << 16 |
                  static_cast<uint32_t>(style.places() + 1 + zeros) << 24} {}

    /// For `has_sign`, `hex` and `clock`.
    SEGFRAME_INLINE constexpr bool has(number_style::option wanted) const {
        return (packed_ & wanted >> 4U) != 0;
    }

    /// Whether a point or colon follows the digit at this place from the right.
    SEGFRAME_INLINE constexpr bool marks(int place, int /*digits_due*/) const {
        return place < 10 && (packed_ >> (3 + place) & 1U) != 0;
    }
    SEGFRAME_INLINE constexpr size_t blanks_after() const { return packed_ >> 16 & 0xFFU; }
    SEGFRAME_INLINE constexpr int least_digits() const { return static_cast<int>(packed_ >> 24); }

  private:
    static SEGFRAME_INLINE constexpr unsigned marks_of(number_style style) {
        if (!style.has(number_style::clock)) {
            return 1U << style.places() & ~1U;
        }
        return !style.has(number_style::colons) ? 0 : style.places() > 3 ? 0b10100 : 0b100;
    }

    uint32_t packed_;
};

/// For a number that has asked something of its glass.
struct adapted_format : digit_format {
    bool negative;
    bool drops_zero;
};

template <class Format> SEGFRAME_INLINE constexpr bool drops_zero(const Format& /*format*/) { return false; }
constexpr bool drops_zero(const adapted_format& format) { return format.drops_zero; }

} // namespace segframe::detail
