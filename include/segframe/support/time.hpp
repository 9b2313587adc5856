// Differences between readings of a 32-bit millisecond counter, which may wrap.
#pragma once

#include "units.hpp"

namespace segframe::detail {

/// The milliseconds from `then` to `now`, for up to 49 days. If `now` is before `then` by up to 2^24 ms (4
/// hours and 39 minutes), the result is 0: a loop may read the time once, and a handler may then use a later
/// time.
constexpr uint32_t time_since(milliseconds then, milliseconds now) {
    const uint32_t difference = now.value - then.value;
    const bool now_is_earlier = difference >> 24 == 0xFF;
    return now_is_earlier ? 0 : difference;
}

} // namespace segframe::detail
