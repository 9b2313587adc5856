// What the LC75853, LC75854 and LC75883 share. References are to the LC75854's datasheet, No. 5066; numbered
// titles are those of its "Control Data Functions".
#pragma once

#include "../layout/chip.hpp"

namespace segframe::detail {

constexpr chip_table sanyo_keyed_table(const char* name, duty drive, unsigned last_pin) {
    using namespace fields;
    chip_table chip{name, 0x42, drive};
    chip.fields = {field_of<s>(2), field_of<k>(2), field_of<p>(2), field_of<sc>(1), field_of<dr>(1)};
    chip.direction_bits = 2;
    chip.pins = {pins(1, last_pin)};           // "Display Data and Output Pin Correspondence"
    chip.biases = {bias::third, bias::half};   // 5. DR
    chip.start = power_on::held_until_written; // "System Reset"
    chip.sent_in_order = true;

    // 3. P
    chip.ports.count = 4;
    chip.ports.in_use.values = {0, 2, 3, 4};

    // 2. K: KS3 to KS6 and the inputs have pins of their own
    chip.keys = {6, 5};
    chip.keys.field = k::id;
    chip.keys.rows_in_use.values = {6, 5, 4, 4};
    chip.keys.row_pins = pins(last_pin - 1, last_pin);
    chip.keys.scan_ticks = 800; // "Key Scan Timing"

    // 1. S
    chip.sleep_field = s::id;
    chip.keys.waking_rows.values = {6, 1, 2, 6};

    // "Allowable Operating Ranges" and "Pin Functions"
    chip.frame_dividers.values = {512};
    chip.typical_clock = hertz{50'000};
    chip.slowest_clock = hertz{25'000};
    chip.supply = {millivolts{4500}, millivolts{6000}};
    return chip;
}

} // namespace segframe::detail
