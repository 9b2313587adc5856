// Takes an integer apart into its sign and digits, with no division routine.
#pragma once

#include "digit_format.hpp"

namespace segframe::detail {

/// The type in which an integer is printed. All those of up to 32 bits share one writer.
template <class Integer> using magnitude_for = conditional_t<(sizeof(Integer) <= 4), uint32_t, uint64_t>;

/// The integer in two's complement.
template <class Integer> SEGFRAME_INLINE constexpr magnitude_for<Integer> bits_of_integer(Integer value) {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): int8_t is a number
    return static_cast<magnitude_for<Integer>>(value);
}

/// The format of an integer that has no options.
template <class Integer> SEGFRAME_INLINE constexpr digit_format format_for() {
    return digit_format{is_signed_v<Integer> ? uint32_t{digit_format::twos_complement} : 0};
}

/// A tenth of the value, rounded down.
template <class Unsigned> SEGFRAME_INLINE constexpr Unsigned tenth_of(Unsigned value) {
    // Multiply by 0.8, which is 0.110011... in binary, and divide by 8. The shifts drop bits, so the result
    // may be too small by one. The last line corrects that.
    Unsigned tenth = (value >> 1) + (value >> 2);
    tenth += tenth >> 4;
    tenth += tenth >> 8;
    tenth += tenth >> 16;
    if constexpr (sizeof(Unsigned) > 4) {
        tenth += tenth >> 32;
    }
    tenth >>= 3;
    return value - tenth * 10 > 9 ? tenth + 1 : tenth;
}

/// Removes the last digit from the value, and returns it. `Base` is 10 or 16.
template <unsigned Base, class Unsigned> SEGFRAME_INLINE constexpr unsigned take_digit(Unsigned& value) {
    const Unsigned rest = Base == 16 ? value >> 4 : tenth_of(value);
    const unsigned digit = static_cast<unsigned>(value) - static_cast<unsigned>(rest) * Base;
    value = rest;
    return digit;
}

/// Removes the last decimal digit from a value of up to 16 bits, and returns it. It takes one multiplication.
SEGFRAME_INLINE constexpr unsigned take_small_digit(fast<uint16_t>& value) {
    constexpr unsigned scale_bits = 19;
    constexpr uint32_t scaled_tenth = 52429; // 2^19 / 10, rounded up. It is exact for values up to 81919.
    const auto rest = static_cast<fast<uint16_t>>(uint32_t{value} * scaled_tenth >> scale_bits);
    const unsigned digit = value - rest * 10U;
    value = rest;
    return digit;
}

/// Leaves the magnitude in the value, and returns whether the number is negative. The most negative value is
/// safe, because it is negated as an unsigned number.
template <class Unsigned> SEGFRAME_INLINE constexpr bool take_sign(Unsigned& value, digit_format format) {
    const bool sign_bit = value >> (8 * sizeof(Unsigned) - 1) != 0;
    if (sign_bit && format.has(digit_format::twos_complement)) {
        value = Unsigned{0} - value;
        return true;
    }
    return format.has(digit_format::negative);
}

/// The low 32 bits of the value, if its magnitude fits in 31 bits. Otherwise a value that, like the real one,
/// is too large for 9 decimal or 7 hex digits.
SEGFRAME_OUT_OF_LINE constexpr uint32_t clamped_to_32_bits(uint64_t value, digit_format format) {
    constexpr uint32_t largest = 0x7FFF'FFFF;
    uint64_t magnitude = value;
    take_sign(magnitude, format);
    return magnitude <= largest ? static_cast<uint32_t>(value) : largest;
}

/// How many digits a magnitude has; none for 0.
template <unsigned Base, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr unsigned count_digits(Unsigned magnitude) {
    constexpr Unsigned last_safe_power = ~Unsigned{0} / Base;
    unsigned count = 0;
    for (Unsigned power = 1; power <= magnitude; power *= Base) {
        ++count;
        if (power > last_safe_power) {
            break;
        }
    }
    return count;
}

} // namespace segframe::detail
