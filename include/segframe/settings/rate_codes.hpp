// Converts between rates in hertz and the codes of FC and PF, each of which divides the chip's clock.
#pragma once

#include "control_reader.hpp"

namespace segframe::detail {

/// The clock divided by the divider, to the nearest hertz. It is 0 for a divider of 0, which means not known.
constexpr hertz rate_of(hertz clock, unsigned divider) {
    return hertz{divider == 0 ? 0 : (clock.value + divider / 2) / divider};
}

/// The rates that a program may ask for: from the slowest rounded down, to the fastest rounded up.
constexpr range<hertz> rates_of(const divider_table& dividers, hertz clock) {
    const unsigned smallest = lowest_of(dividers);
    return {hertz{clock.value / highest_of(dividers)}, hertz{(clock.value + smallest - 1) / smallest}};
}

/// The code whose rate is nearest to `wanted`. Of two that are equally near, it is the lower code.
///
/// A code's error is |wanted - clock / divider|. Both sides of each comparison are multiplied by both
/// dividers, so that no division rounds.
constexpr unsigned nearest_code(const divider_table& dividers, hertz clock, hertz wanted) {
    const auto error_times_divider = [&](unsigned code) {
        const uint64_t exact = uint64_t{wanted.value} * dividers[code];
        return exact > clock.value ? exact - clock.value : clock.value - exact;
    };
    unsigned best = 0;
    for (unsigned code = 1; code < dividers.values.size; ++code) {
        if (error_times_divider(code) * dividers[best] < error_times_divider(best) * dividers[code]) {
            best = code;
        }
    }
    return best;
}

} // namespace segframe::detail
