// What the LC75826, LC75847 and LC75874 share.
#pragma once

#include "../layout/chip.hpp"

namespace segframe::detail {

constexpr chip_table sanyo_plain_table(const char* name, uint8_t address, duty drive) {
    chip_table chip{name, address, drive};
    chip.direction_bits = 2;
    chip.biases = {bias::third, bias::half}; // DR
    chip.has_inhibit_pin = true;

    // P. The datasheet defines no later code, so such a code counts as taking every port pin.
    chip.ports.count = 8;
    chip.ports.in_use.values = {0, 1, 2, 3, 4, 5, 6, 7, 8};
    chip.ports.in_use.later = 8;
    return chip;
}

} // namespace segframe::detail
