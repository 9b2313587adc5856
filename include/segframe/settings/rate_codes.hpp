// Converts between rates in hertz and the codes of FC and PF, each of which divides the chip's clock.
#pragma once

#include "control_reader.hpp"

namespace segframe::detail {

constexpr hertz rate_of(hertz clock, unsigned divider) {
    return hertz{divider == 0 ? 0 : (clock.value + divider / 2) / divider};
}

constexpr range<hertz> rates_of(const divider_table& dividers, hertz clock) {
    const unsigned fastest = lowest_of(dividers);
    return {hertz{clock.value / highest_of(dividers)}, hertz{(clock.value + fastest - 1) / fastest}};
}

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
