// The faults in a chip table, a layout or the settings. faults.hpp explains the entries.
#pragma once

// clang-format off
#define SEGFRAME_CHIP_ERRORS(ENTRY) \
    ENTRY(table_inconsistent, field, none, none, "the chip table disagrees with itself about a field: check that it is listed at the right size, that the pins it takes are segment pins, and that a chip with W has pwm.steps") \
    ENTRY(table_pins, display_bit, none, none, "the chip table needs segment pins, numbered from 1 to 255, with at most 1024 display bits") \
    ENTRY(layout_size, frames, none, none, "a layout has 1 to 8 frames, and at most 128 items and 256 bytes in all") \
    ENTRY(layout_unknown_field, field, frame, none, "the layout has a field that this chip lacks: remove it") \
    ENTRY(layout_bad_range, frame, from, to, "a range in the layout runs backwards, or past the chip's last display bit or field element") \
    ENTRY(layout_bit_missing, display_bit, none, none, "a display bit is missing from the layout: extend a display_bits range") \
    ENTRY(layout_bit_twice, display_bit, frame, none, "a display bit is in the layout twice: the ranges overlap") \
    ENTRY(layout_field_missing, field, element, none, "a control field is missing from the layout: add it where the figure shows it") \
    ENTRY(layout_field_twice, field, element, frame, "a control field is in the layout twice: remove one") \
    ENTRY(layout_direction, frame, expected_bits, none, "each frame must end with one DD code of the chip's width") \
    ENTRY(layout_direction_twice, frame, other_frame, none, "two frames have the same DD code: each needs its own") \
    ENTRY(layout_wrong_length, frame, bits, expected_bits, "a frame is not of the stated length: count its zeros again") \
    ENTRY(layout_partial_byte, frame, bits, none, "a frame is not a whole number of bytes: count its zeros again") \
    ENTRY(unknown_field, field, element, none, "this chip has no such control field") \
    ENTRY(raw_bits, field, expected_bits, none, "a raw value is one 0 or 1 for each bit of the field, in datasheet order") \
    ENTRY(bias_unavailable, value, none, none, "this chip does not offer that bias at this duty") \
    ENTRY(frame_rate_range, value, from, to, "the frame rate is out of the chip's range, in hertz") \
    ENTRY(pwm_rate_range, value, from, to, "the PWM rate is out of the chip's range, in hertz") \
    ENTRY(clock_range, value, from, to, "the external clock is out of the chip's range, in hertz") \
    ENTRY(supply_range, value, from, to, "the supply is out of the chip's range, in millivolts") \
    ENTRY(contrast_range, value, to, none, "the contrast step is beyond the chip's last") \
    ENTRY(contrast_voltage, value, lcd_millivolts, none, "a contrast step above 0 must leave the LCD at least 2.5 V and more than 0.6 V below the supply; on the LC75847, it needs a supply of 4 V") \
    ENTRY(key_rows_range, value, from, to, "this chip cannot scan that number of key rows") \
    ENTRY(wake_rows_range, value, none, none, "this chip cannot wake on that number of key rows") \
    ENTRY(port_range, value, to, none, "this chip has no such port, or none with that mode") \
    ENTRY(led_range, value, to, none, "this chip has no such LED") \
    ENTRY(led_channel_range, value, to, none, "this chip has no such LED channel") \
    ENTRY(duty_range, value, to, none, "the brightness or PWM code is too large") \
    ENTRY(pair_mismatch, field, none, none, "master and slave must agree on duty, bias, inversion, frame rate, contrast, blanking and sleep: start the slave from slave_of(master)")

#define SEGFRAME_CHIP_WARNINGS(ENTRY) \
    ENTRY(field_in_other_frame, field, frame, none, "the datasheet's text puts this field in a frame with another DD code: compare the DD codes with the figure, or mark the layout as_written") \
    ENTRY(table_lacks_slowest_clock, none, none, none, "the chip table has keys but no slowest_clock, from which a keypad knows how long to wait") \
    ENTRY(table_lacks_scan_ticks, none, none, none, "the chip table has keys but no keys.scan_ticks, from which a keypad knows how long to wait") \
    ENTRY(table_lacks_rows_in_use, none, none, none, "the chip table has keys but no keys.rows_in_use, so no row would be scanned: for a chip that always scans 6, write {6}") \
    ENTRY(table_lacks_waking_rows, none, none, none, "the chip table has keys but no keys.waking_rows, whose first entry is the rows that are live while awake") \
    ENTRY(table_lacks_typical_clock, none, none, none, "the chip table has keys or PWM rates but no typical_clock, from which their times follow") \
    ENTRY(table_lacks_ports_in_use, none, none, none, "the chip table has ports but no ports.in_use, so no pin could become one") \
    ENTRY(table_lacks_ports_count, none, none, none, "the chip table has ports.in_use but no ports.count") \
    ENTRY(table_lacks_pwm_dividers, none, none, none, "the chip table has PWM outputs and a PF field but no pwm.dividers, which say what each code of PF means")
// clang-format on
