// Floating-point numbers as content, rounded exactly as printf rounds them, but without it.
#pragma once

#include "number.hpp"

namespace segframe {
namespace detail {

/// A value from 0 up to 1, as 112 bits. That holds every bit of a double that is large enough to reach the
/// ninth decimal. The bits are in four limbs of 28, the highest first, so a limb can be multiplied by ten.
class exact_fraction {
  public:
    template <class Float> constexpr explicit exact_fraction(Float fraction) {
        for (uint32_t& limb : limbs_) {
            fraction *= static_cast<Float>(one); // both steps are exact in binary floating point
            limb = static_cast<uint32_t>(fraction);
            fraction -= static_cast<Float>(limb);
        }
    }

    /// Multiplies the fraction by ten. Removes the whole part, which is the next decimal, and returns it.
    constexpr uint32_t take_digit() {
        uint32_t carry = 0;
        for (size_t index = limb_count; index-- > 0;) {
            const uint32_t product = limbs_[index] * 10 + carry;
            limbs_[index] = product % one;
            carry = product / one;
        }
        return carry;
    }

    /// True if the digit before this fraction must be rounded up. At exactly a half, only an odd digit is.
    constexpr bool rounds_up(bool odd) const {
        constexpr uint32_t half = one / 2;
        if (limbs_[0] != half) {
            return limbs_[0] > half;
        }
        return odd || (limbs_[1] | limbs_[2] | limbs_[3]) != 0;
    }

    constexpr bool is_zero() const { return (limbs_[0] | limbs_[1] | limbs_[2] | limbs_[3]) == 0; }

  private:
    static constexpr size_t limb_count = 4;
    static constexpr uint32_t one = uint32_t{1} << 28;

    uint32_t limbs_[limb_count]{};
};

/// 10^18, the smallest value with 19 digits. It stands for every float that cannot be shown.
inline constexpr int64_t too_large = 1'000'000'000'000'000'000;

/// The magnitude of a float, cut after `places` decimals. `magnitude` is the digits that are kept, as an
/// integer, and `rest` is what was cut off. NaN fails every comparison, so it stays `too_large`.
template <class Float> struct rounding {
    uint64_t magnitude = too_large;
    exact_fraction rest{Float{}};

    constexpr rounding(Float size, unsigned places) {
        if (size < static_cast<Float>(2 * too_large)) {
            magnitude = static_cast<uint64_t>(size);
            rest = exact_fraction{size - static_cast<Float>(magnitude)};
            for (; places > 0 && magnitude < too_large; --places) {
                magnitude = magnitude * 10 + rest.take_digit();
            }
        }
    }

    constexpr bool goes_up() const { return rest.rounds_up(magnitude % 2 == 1); }
};

/// The value times 10^places, rounded to nearest. Returns `too_large` for NaN, and for more than 18 digits.
template <class Float> SEGFRAME_PURE constexpr int64_t rounded_value(Float value, unsigned places) {
    const rounding<Float> cut{value < 0 ? -value : value, places};
    const auto size =
        static_cast<int64_t>(smaller<uint64_t>(cut.magnitude + (cut.goes_up() ? 1 : 0), too_large));
    return value < 0 && size != too_large ? -size : size;
}

/// Which way `rounded_value` rounded the magnitude. It is a function of its own, so that a program links it
/// only if `fitted` rounds the number again.
template <class Float>
SEGFRAME_PURE constexpr rounding_direction direction_of_rounding(Float value, unsigned places) {
    const rounding<Float> cut{value < 0 ? -value : value, places};
    if (cut.goes_up()) {
        return rounding_direction::up;
    }
    return cut.rest.is_zero() ? rounding_direction::exact : rounding_direction::down;
}

} // namespace detail

/// A float or double with a fixed number of decimals, rounded as `printf` rounds it. It has the options of
/// `number`. A value that rounds to zero has no sign. For NaN, infinity or more than 18 digits, the field
/// shows dashes and `print` returns `overflow`.
template <class Float> SEGFRAME_DRAWING_CALL constexpr auto rounded(Float value, decimals places) {
    static_assert(detail::is_floating_point_v<Float>,
                  "segframe: this takes a float; for an integer, use sf::fixed");
    const unsigned count = detail::smaller(places.value, detail::most_decimals);
    const int64_t exact = detail::rounded_value(value, count);
    const unsigned least_digits = exact == detail::too_large ? detail::digit_format::too_many_digits : 0;
    const auto format =
        detail::with_decimals(detail::format_for<int64_t>(), places).with_least_digits(least_digits);
    return detail::styled_number<uint64_t>{static_cast<uint64_t>(exact), format,
                                           detail::direction_of_rounding(value, count)};
}

/// Catches a call without `sf::decimals`, and says what to write.
template <class Float, class Given = int, detail::unless<Given, decimals> = true>
detail::ask_for<decimals, Given, detail::styled_number<uint64_t>> rounded(Float, Given = 0);

} // namespace segframe
