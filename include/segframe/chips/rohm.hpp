// What the ROHM chips share. Numbered titles are those of the BU97540KV-M's "Control Data Functions".
#pragma once

#include "../layout/chip.hpp"

namespace segframe::detail {

constexpr chip_table rohm_table(const char* name, uint8_t address, duty drive) {
    chip_table chip{name, address, drive};
    chip.direction_bits = 2;
    chip.start = power_on::blank; // "Reset Condition"
    chip.supply = {millivolts{2700}, millivolts{6000}};

    // "MPU Interface Characteristics" and "Oscillation Characteristics"
    chip.timing = {nanoseconds{120}, nanoseconds{320}, nanoseconds{1600}};
    chip.typical_clock = hertz{600'000};
    chip.slowest_clock = hertz{300'000};
    chip.external_clock = {hertz{30'000}, hertz{1'000'000}};

    chip.biases = {bias::third, bias::half}; // 4. DR

    // 7. FC
    chip.frame_dividers.values = {12288, 10752, 9216, 7680, 6144, 4608, 3840, 3072,
                                  2880,  2688,  2496, 2304, 2112, 1920, 1728, 1536};

    // 13. PF and 15. W
    chip.pwm.dividers.values = {4096, 3840, 3584, 3328, 3072, 2816, 2560, 2304,
                                2048, 1792, 1536, 1280, 1024, 768,  512,  256};
    chip.pwm.steps = 256;

    // 12. PG: "PWM operation is started by ... DD: 01", and the duties are in DD: 10 and DD: 11
    chip.stated = {in_frames<fields::pg>(1), in_frames<fields::all_w>(2, 3)};

    // 2. P: later codes leave every pin a segment
    chip.ports.count = 9;
    chip.ports.in_use.values = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    return chip;
}

/// KS1 to KS6, then KI1 to KI5, on consecutive pins.
constexpr key_table rohm_keys(unsigned first_pin) {
    key_table keys{6, 5};
    keys.rows_in_use.values = {6, 5, 4, 3, 2, 1, 0, 0}; // 1. KM
    keys.row_pins = pins(first_pin, first_pin + 5);
    keys.column_pins = pins(first_pin + 6, first_pin + 10); // assumed: all are inputs while any row scans
    keys.waking_rows.values = {6, 1, 2, 3, 4, 5, 6, 6};     // 10. BU
    keys.scan_ticks = 9904; // the longer of 9840 in "Key Scan Timing" and 9904 in Figure 21
    return keys;
}

} // namespace segframe::detail
