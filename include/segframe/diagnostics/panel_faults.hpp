// The faults in what a program asks of its panel: fonts, fields, ports, keys and buses. Each entry has the
// fault's name, what the three numbers of its place mean, and its message. faults.hpp explains how the lists
// are used.
#pragma once

// clang-format off
#define SEGFRAME_PANEL_ERRORS(ENTRY) \
    ENTRY(bad_glyph, value, none, none, "a glyph is for one printable character, as a char or in UTF-8, and is made of strokes A to N without point or colon") \
    ENTRY(bitmap_size, columns, rows, none, "a bitmap in the font fits no cell of the glass: give it the columns and rows of the dot grid") \
    ENTRY(cell_not_on_glass, cell, none, none, "the cell range is outside the glass: the table has no such cell") \
    ENTRY(segment_left_over, pin, common, none, "a segment of the glass belongs to none of the parts: add its field, icon, group or bar to covered_by") \
    ENTRY(segment_claimed_twice, pin, common, none, "a segment of the glass belongs to two of the parts: list each field, icon, group and bar once in covered_by") \
    ENTRY(port_not_in_use, value, none, none, "the settings do not enable this port: add output_port or pwm_port") \
    ENTRY(key_not_in_use, key_row, key_column, first_row, "this key is not in the rows in use: key_rows(n) scans the last n rows") \
    ENTRY(pwm_rate_steps, value, none, none, "this PWM rate has another number of duty steps than the settings' rate, so every duty would change: choose it in the settings") \
    ENTRY(glyph_count, to, none, none, "a font has room for only so many glyphs beyond ASCII: remove some") \
    ENTRY(chord_keys, entries, none, none, "a chord is two or more different keys") \
    ENTRY(chord_ghost, key_row, key_column, none, "three keys of this chord lie on the corners of a rectangle, so the matrix cannot tell it from a ghost: move the key that shares both a row and a column")

#define SEGFRAME_PANEL_WARNINGS(ENTRY) \
    ENTRY(status_code, none, none, none, "write, read, transfer and key_request must return bool, true for success; a vendor's status code is 0 for success, so return code == 0") \
    ENTRY(other_glass, none, none, none, "this icon, bar or field belongs to another glass than the display's: take it from the display's own panel; to drive two glasses from one chip, make the display with sf::no_glass") \
    ENTRY(kept_temporary, none, none, none, "this points into a temporary, which is gone at the end of the statement: keep that in a variable first")
// clang-format on
