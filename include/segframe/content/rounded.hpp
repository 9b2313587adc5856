// Floating-point numbers as content, rounded exactly as printf rounds them, but without it.
#pragma once

#include "number.hpp"

namespace segframe {
namespace detail {

/// A fraction as 112 bits, in limbs that leave room to multiply by ten. That holds every bit of a double
/// large enough to reach the ninth decimal.
class exact_fraction {
  public:
    template <class Float> constexpr explicit exact_fraction(Float fraction) {
        for (uint32_t& limb : limbs_) {
            fraction *= static_cast<Float>(one); // both steps are exact in binary floating point
            limb = static_cast<uint32_t>(fraction);
            fraction -= static_cast<Float>(limb);
        }
    }

    constexpr uint32_t take_digit() {
        uint32_t carry = 0;
        for (size_t index = limb_count; index-- > 0;) {
            const uint32_t product = limbs_[index] * 10 + carry;
            limbs_[index] = product % one;
            carry = product / one;
        }
        return carry;
    }

    /// An exact half goes to the even neighbour.
    constexpr bool rounds_up(bool odd) const {
        return limbs_[0] > one / 2 ||
               (limbs_[0] == one / 2 && (odd || (limbs_[1] | limbs_[2] | limbs_[3]) != 0));
    }

    constexpr bool is_zero() const { return (limbs_[0] | limbs_[1] | limbs_[2] | limbs_[3]) == 0; }

  private:
    static constexpr size_t limb_count = 4;
    static constexpr uint32_t one = uint32_t{1} << 28;

    uint32_t limbs_[limb_count]{};
};

inline constexpr int64_t too_large = 1'000'000'000'000'000'000;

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

/// `too_large` if it is, or is not a number.
template <class Float> SEGFRAME_PURE constexpr int64_t rounded_value(Float value, unsigned places) {
    const rounding<Float> cut{value < 0 ? -value : value, places};
    const auto size =
        static_cast<int64_t>(smaller<uint64_t>(cut.magnitude + (cut.goes_up() ? 1 : 0), too_large));
    return value < 0 && size != too_large ? -size : size;
}

/// Which way `rounded_value` went, for the magnitude. It is a function of its own, so
/// that a program links it only if the number is rounded again.
template <class Float>
SEGFRAME_PURE constexpr rounding_direction direction_of_rounding(Float value, unsigned places) {
    const rounding<Float> cut{value < 0 ? -value : value, places};
    if (cut.goes_up()) {
        return rounding_direction::up;
    }
    return cut.rest.is_zero() ? rounding_direction::exact : rounding_direction::down;
}

} // namespace detail

/// A float or double with a fixed number of decimals. NaN, infinity and more than 18 digits overflow.
/// A value that rounds to zero has no sign.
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

template <class Float, class Given = int, detail::unless<Given, decimals> = true>
detail::ask_for<decimals, Given, detail::styled_number<uint64_t>> rounded(Float, Given = 0);

} // namespace segframe
