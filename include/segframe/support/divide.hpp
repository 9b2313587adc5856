// Division for cores that have no instruction for it. The compiler's own routine takes about 270 bytes.
#pragma once

#include "traits.hpp"

namespace segframe::detail {

/// Divides `value` by `divisor`, which must not be 0. Returns the quotient, and leaves the remainder in
/// `value`. It is quick when the quotient is small.
SEGFRAME_OUT_OF_LINE constexpr uint32_t divide(uint32_t& value, uint32_t divisor) {
    uint32_t quotient = 0;
    while (value >= divisor) {
        // Subtract the largest `divisor << doublings` that fits. Shifting `value` down cannot overflow.
        unsigned doublings = 0;
        while (value >> doublings >> 1 >= divisor) {
            ++doublings;
        }
        value -= divisor << doublings;
        quotient += uint32_t{1} << doublings;
    }
    return quotient;
}

} // namespace segframe::detail
