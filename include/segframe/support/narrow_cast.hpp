// A cast for values whose type is wider than the target's on some cores, and the same on others.
#pragma once

#include "config.hpp"

namespace segframe::detail {

/// A `static_cast` that -Wuseless-cast accepts where the two types are the same, as `size_t` and `unsigned`
/// are on Arm. The value must fit.
template <class To, class From> SEGFRAME_INLINE constexpr To narrow_cast(From value) {
    return static_cast<To>(value);
}

} // namespace segframe::detail
