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

  private:
    static constexpr size_t limb_count = 4;
    static constexpr uint32_t one = uint32_t{1} << 28;

    uint32_t limbs_[limb_count]{};
};

} // namespace detail

/// A float or double with a fixed number of decimals. NaN, infinity and more than 18 digits overflow.
/// A value that rounds to zero has no sign.
template <class Float> constexpr auto rounded(Float value, decimals places) {
    static_assert(detail::is_floating<Float>, "segframe: this takes a float; for an integer, use sf::fixed");
    constexpr uint64_t too_large = 1'000'000'000'000'000'000;
    uint64_t magnitude = too_large;
    const Float size = value < 0 ? -value : value;
    if (size < static_cast<Float>(2 * too_large)) {
        magnitude = static_cast<uint64_t>(size);
        detail::exact_fraction rest{size - static_cast<Float>(magnitude)};
        for (unsigned place = 0;
             place < detail::smaller(places.value, detail::most_decimals) && magnitude < too_large; ++place) {
            magnitude = magnitude * 10 + rest.take_digit();
        }
        magnitude += rest.rounds_up(magnitude % 2 == 1) ? 1U : 0U;
    }
    const auto exact = static_cast<int64_t>(detail::smaller(magnitude, too_large));
    auto parts = detail::parts_of(value < 0 ? -exact : exact);
    parts.style.set(detail::number_style::overflowed, magnitude >= too_large);
    return detail::with_decimals(parts, places);
}

template <class Float> constexpr auto rounded(Float value, int /*places*/) {
    static_assert(detail::never<Float>,
                  "segframe: give the places their unit: sf::rounded(value, sf::decimals{2})");
    return rounded(value, decimals{0});
}

} // namespace segframe
