// The options of a number, in one integer. It is passed in one register, and is a small constant for the
// usual options.
#pragma once

#include "../font/symbol.hpp"
#include "text.hpp"

namespace segframe::detail {

/// How to write a number. From the lowest bit, it holds two options for the sign, the marks of digits 1 to 9
/// (bits 2 to 19), four more options, and the least number of digits (bits 24 to 31).
class digit_format {
  public:
    enum option : uint32_t {
        twos_complement = 0x1, ///< the highest bit of the value is its sign
        negative = 0x2,        ///< the value is a magnitude, and a minus goes before it
        zero_padded = 0x10'0000,
        left = 0x20'0000,
        centred = 0x40'0000,
        hex = 0x80'0000
    };

    // Two values of `least_digits` that no field can hold.
    static constexpr unsigned too_many_digits = 254; ///< printing overflows, whatever the value is
    static constexpr unsigned bad_argument = 255;    ///< printing changes nothing, and returns `out_of_range`

    // For reading `marks()` one digit at a time.
    static constexpr unsigned bits_per_mark = 2;
    static constexpr uint32_t one_mark_mask = 3;

    constexpr digit_format() = default;
    SEGFRAME_INLINE constexpr explicit digit_format(uint32_t options) : packed_{options} {}

    /// True if it has any of the options.
    SEGFRAME_INLINE constexpr bool has(uint32_t options) const { return (packed_ & options) != 0; }
    /// A copy with one option turned on or off.
    SEGFRAME_INLINE constexpr digit_format with(option which, bool wanted = true) const {
        return digit_format{wanted ? packed_ | which : packed_ & ~uint32_t{which}};
    }

    /// Two bits for each digit, from the right: the `mark_set` that follows it. The last digit never has a
    /// mark. A digit with a mark is shown even if it is 0.
    SEGFRAME_INLINE constexpr uint32_t marks() const { return packed_ & marks_mask; }

    /// Puts a mark before the last `places` digits, where `places` is 0 to 9. With 0 there is no mark.
    SEGFRAME_INLINE constexpr digit_format with_mark(mark_set mark, unsigned places) const {
        return digit_format{packed_ | (static_cast<uint32_t>(mark) << bits_per_mark * places & marks_mask)};
    }

    /// The number of digits after the leftmost mark, or 0 if there is no mark.
    SEGFRAME_INLINE constexpr unsigned places() const {
        return (bit_width(marks() >> bits_per_mark) + 1) / bits_per_mark;
    }

    /// Moves the point one digit to the right. After the last digit it disappears.
    SEGFRAME_INLINE constexpr digit_format with_one_place_less() const {
        return digit_format{(packed_ & ~marks_mask) | (marks() >> bits_per_mark & marks_mask)};
    }

    /// Leading zeros bring the number up to this many digits, places included.
    SEGFRAME_INLINE constexpr unsigned least_digits() const {
        return static_cast<unsigned>(packed_ >> least_shift);
    }

    /// Raises `least_digits` to `count`. It is never lowered, so `too_many_digits` and `bad_argument` stay.
    SEGFRAME_INLINE constexpr digit_format with_least_digits(unsigned count) const {
        return digit_format{
            count > least_digits() ? packed_ + (uint32_t{count - least_digits()} << least_shift) : packed_};
    }

    /// True if an option was given a value out of its range.
    SEGFRAME_INLINE constexpr bool is_bad() const { return least_digits() == bad_argument; }

    SEGFRAME_INLINE constexpr align where() const {
        if (has(left)) {
            return align::left;
        }
        return has(centred) ? align::centre : align::right;
    }

  private:
    static constexpr uint32_t marks_mask = 0xF'FFFC;
    static constexpr unsigned least_shift = 24;

    uint32_t packed_ = 0;
};

} // namespace segframe::detail
