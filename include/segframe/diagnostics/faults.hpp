// Every mistake that a validator can find, in one table: the compiler and the host print the same words.
#pragma once

#include "../support/config.hpp"

// ENTRY(name, three labels for the place, message)
// clang-format off
#define SEGFRAME_ERRORS(ENTRY) \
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
    ENTRY(pair_mismatch, field, none, none, "master and slave must agree on duty, bias, inversion, frame rate, contrast, blanking and sleep: start the slave from slave_of(master)") \
    ENTRY(glass_too_long, bytes, to, none, "the glass table is too long: remove comments and padding") \
    ENTRY(glass_too_large, line, none, none, "the glass table is too large: the limit is 1024 segments on 255 pins") \
    ENTRY(glass_binary, line, none, none, "the glass table holds a control character: save it as plain text") \
    ENTRY(glass_unclosed, line, none, none, "a quote or bracket is not closed on its line, or text follows it without a separator") \
    ENTRY(glass_no_header, line, none, none, "the glass table has no header: start it with a row like PIN COM1 COM2, or with pins above rows of commons") \
    ENTRY(glass_bad_header, line, column, none, "the header must be the pin column and then only commons: move or remove this column") \
    ENTRY(glass_row_above_header, line, none, none, "a row of segments comes before any header") \
    ENTRY(glass_empty, line, none, none, "the glass table has a header but no segments") \
    ENTRY(glass_row_length, line, entries, expected_entries, "a row has the wrong number of entries: write - for an empty place, and [brackets] round a name with spaces") \
    ENTRY(glass_bad_pin, line, none, none, "a row must start with a pin, such as S12, KS1/S53, 7 or SEG7; a note starts with #") \
    ENTRY(glass_bad_common, line, none, none, "a row must start with a common, such as COM1; a note starts with #") \
    ENTRY(glass_bad_tie, line, column, none, "only strokes of one cell can be tied with +, and no point or colon; put an icon's name in [brackets]") \
    ENTRY(glass_cell_number, line, column, to, "the cell number is too large; put an icon's name in [brackets]") \
    ENTRY(glass_other_lettering, line, cell, none, "P or Q beside diagonal strokes suggests another lettering: choose one, or put the icon's name in [brackets]") \
    ENTRY(glass_position_twice, line, other_line, none, "a position is used twice: the same pin and common appear again") \
    ENTRY(glass_name_twice, line, other_line, column, "a name is used twice: each stroke and icon has one position") \
    ENTRY(glass_mixed_pins, line, none, none, "the table mixes chip pins (S12) with glass pins (7, SEG7): use one kind") \
    ENTRY(glass_wiring_missing, line, none, none, "the table names the glass's own pins: give their wiring, a first chip pin or a list") \
    ENTRY(glass_wiring_unused, line, none, none, "the table already names chip pins: remove the wiring") \
    ENTRY(glass_wiring_gap, line, none, none, "the glass's pin numbers have a gap, so a first pin is ambiguous: give the wiring as a list") \
    ENTRY(glass_wiring_count, entries, expected_entries, none, "the wiring list needs one chip pin for each pin of the table") \
    ENTRY(bad_glyph, value, none, none, "a glyph is for one printable character, as a char or in UTF-8, and is made of strokes A to N without point or colon") \
    ENTRY(pin_not_on_chip, line, pin, none, "the glass uses a pin that the chip lacks") \
    ENTRY(common_beyond_duty, line, common, commons, "the glass uses a common beyond the duty: choose a duty with more commons") \
    ENTRY(pin_is_key, line, pin, none, "the glass uses a pin that the settings gave to keys: move it, or scan fewer key rows") \
    ENTRY(pin_is_port, line, pin, none, "the glass uses a pin that the settings gave to a port: ports take every pin up to the highest one") \
    ENTRY(pin_is_clock, line, pin, none, "the glass uses a pin that the settings gave to the external clock") \
    ENTRY(pin_is_common, line, pin, none, "the glass uses a pin that is a common at this duty or with these settings") \
    ENTRY(pin_is_sync, line, pin, none, "the glass uses a pin that links master and slave") \
    ENTRY(pin_is_pwm_input, line, pin, none, "the glass uses a pin that the settings gave to the external PWM input") \
    ENTRY(cell_not_on_glass, cell, none, none, "the cell range is outside the glass: the table has no such cell") \
    ENTRY(port_not_in_use, value, none, none, "the settings do not enable this port: add output_port or pwm_port") \
    ENTRY(key_not_in_use, key_row, key_column, first_row, "this key is not in the rows in use: key_rows(n) scans the last n rows") \
    ENTRY(glass_bad_rule, rule, none, none, "a rule is a name and what it means, such as P{n} and {n}DP: {n-1} and {n+1} go on the right, and need {n} on the left") \
    ENTRY(glass_rule_unused, rule, none, none, "a rule matches no entry of the table: check its spelling, or remove it") \
    ENTRY(glass_too_many_rules, to, none, none, "the table has too many rules: one with {n} serves every cell") \
    ENTRY(glass_two_pin_columns, line, column, other_column, "two columns could be the pin, and they would be wired differently: choose one with pin_column(n)") \
    ENTRY(glass_pin_column, line, column, none, "the chosen pin column holds no pins: count the cells of a row from 1") \
    ENTRY(glass_stroke_outside, line, column, none, "a stroke stands in a column that has no common or pin above it: mend the row or the header") \
    ENTRY(glass_bad_bit, line, none, none, "under BIT NAME, a row is a display bit and one name, such as D57 3A; a note starts with #") \
    ENTRY(bit_not_on_chip, line, display_bit, none, "the glass uses a display bit that no pin of this chip has at this duty") \
    ENTRY(pwm_rate_steps, value, none, none, "this PWM rate has another number of duty steps than the settings' rate, so every duty would change: choose it in the settings") \
    ENTRY(pin_is_off, line, pin, none, "the glass uses a pin that the settings have switched off: leave its control field, such as DN, set") \
    ENTRY(glyph_count, to, none, none, "a font has room for only so many glyphs beyond ASCII: remove some") \
    ENTRY(chord_keys, entries, none, none, "a chord is two or more different keys") \
    ENTRY(chord_ghost, key_row, key_column, none, "three keys of this chord lie on the corners of a rectangle, so the matrix cannot tell it from a ghost: move the key that shares both a row and a column")

// What is probably a mistake, in a program that could be right. It still compiles, even under -Werror.
#define SEGFRAME_WARNINGS(ENTRY) \
    ENTRY(icon_like_stroke, line, cell, none, "an icon is named like a stroke of its cell, so characters may show wrong: give the table its lettering or a read rule (segframe check prints it), or add .as_written() if it is an icon") \
    ENTRY(odd_cell, line, cell, none, "the strokes of a cell make no known kind of cell, so one may be a point or have another letter: add a read rule or a lettering (segframe check prints it), or .as_written() if the cell is so") \
    ENTRY(points_against_field, from, to, none, "the points of this field seem to lie before their digits, so 12.34 would show as 1.234 or 123.4: add a read rule (segframe check prints it), or .as_written() if each follows its digit") \
    ENTRY(status_code, none, none, none, "write, read, transfer and key_request must return bool, true for success; a vendor's status code is 0 for success, so return code == 0") \
    ENTRY(other_glass, none, none, none, "this icon, bar or field belongs to another glass than the display's: take it from the display's own panel; to drive two glasses from one chip, make the display with sf::no_glass") \
    ENTRY(kept_temporary, none, none, none, "this points into a temporary, which is gone at the end of the statement: keep that in a variable first") \
    ENTRY(pin_may_be_key, line, pin, none, "the glass uses a pin that this chip most likely shares with a key row in use: scan fewer rows, or add .as_written() if it works on your board") \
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
