// The faults in the text of a glass table, in its options, and in its wiring to a chip.
// faults.hpp explains the entries.
#pragma once

// clang-format off
#define SEGFRAME_TABLE_ERRORS(ENTRY) \
    ENTRY(glass_too_long, bytes, to, none, "the glass table is too long: remove comments and padding") \
    ENTRY(glass_too_large, line, none, none, "the glass table is too large: the limit is 1024 segments on 255 pins") \
    ENTRY(glass_binary, line, none, none, "the glass table holds a control character: save it as plain text") \
    ENTRY(glass_unclosed, line, none, none, "a quote or bracket is not closed on its line, or text follows it without a separator") \
    ENTRY(glass_no_header, line, none, none, "the glass table has no header: start it with a row like PIN COM1 COM2, or with pins above rows of commons") \
    ENTRY(glass_bad_header, line, column, none, "the header must be the pin column and then only commons: move or remove this column") \
    ENTRY(glass_row_above_header, line, none, none, "a row of segments comes before any header") \
    ENTRY(glass_empty, line, none, none, "the glass table has a header but no segments") \
    ENTRY(glass_row_length, line, entries, expected_entries, "a row has the wrong number of entries: write - for an empty place, and [brackets] round a name with spaces, and start a note with #") \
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
    ENTRY(pin_not_on_chip, line, pin, none, "the glass uses a pin that the chip lacks") \
    ENTRY(common_beyond_duty, line, common, commons, "the glass uses a common beyond the duty: choose a duty with more commons") \
    ENTRY(pin_is_key, line, pin, none, "the glass uses a pin that the settings gave to keys: move it, or scan fewer key rows") \
    ENTRY(pin_is_port, line, pin, none, "the glass uses a pin that the settings gave to a port: ports take every pin up to the highest one") \
    ENTRY(pin_is_clock, line, pin, none, "the glass uses a pin that the settings gave to the external clock") \
    ENTRY(pin_is_common, line, pin, none, "the glass uses a pin that is a common at this duty or with these settings") \
    ENTRY(pin_is_sync, line, pin, none, "the glass uses a pin that links master and slave") \
    ENTRY(pin_is_pwm_input, line, pin, none, "the glass uses a pin that the settings gave to the external PWM input") \
    ENTRY(glass_bad_rule, rule, none, none, "a rule is a name and what it means, such as P{n} and {n}DP: {n-1} and {n+1} go on the right, and need {n} on the left") \
    ENTRY(glass_rule_unused, rule, none, none, "a rule matches no entry of the table: check its spelling, or remove it") \
    ENTRY(glass_too_many_rules, to, none, none, "the table has too many rules: one with {n} serves every cell") \
    ENTRY(glass_two_pin_columns, line, column, other_column, "two columns could be the pin, and they would be wired differently: choose one with pin_column(n)") \
    ENTRY(glass_pin_column, line, column, none, "the chosen pin column holds no pins: count the entries of a row from 1") \
    ENTRY(glass_stroke_outside, line, column, none, "a stroke stands in a column that has no common or pin above it: mend the row or the header") \
    ENTRY(glass_bad_bit, line, none, none, "under BIT NAME, a row is a display bit and one name, such as D57 3A; a note starts with #") \
    ENTRY(bit_not_on_chip, line, display_bit, none, "the glass uses a display bit that no pin of this chip has at this duty") \
    ENTRY(glass_bad_label, line, column, none, "no row fits the header, and this heading is neither a pin nor a common: correct it") \
    ENTRY(pin_is_off, line, pin, none, "the glass uses a pin that the settings have switched off: leave its control field, such as DN, set")

// In these, dot columns and rows count from 1 at the top left, before the glass is turned.
#define SEGFRAME_DOT_GRID_ERRORS(ENTRY) \
    ENTRY(dots_size, grid, none, none, "a dot cell has 1 to 8 columns and 1 to 8 rows") \
    ENTRY(dots_named_or_from, grid, none, none, "a dot grid needs exactly one of named and from, to say where its dots are") \
    ENTRY(dots_bad_pattern, grid, none, none, "a pattern for dots has {x} and {y}, or {d}, and may have {n}: each once, with a letter or sign after each but the last, as in {n}X{x}Y{y}") \
    ENTRY(dots_without_cells, grid, none, none, "a dot grid whose names have no {n} needs cells, with the numbers of its first and last cell") \
    ENTRY(dots_cell_number, grid, cell, to, "the number of a dot cell is too large") \
    ENTRY(dots_too_many_grids, to, none, none, "the glass has too many dot grids: one grid serves all cells of one size and pattern") \
    ENTRY(dots_too_many, grid, to, none, "with this dot grid, the glass has too many segments") \
    ENTRY(dots_unused, grid, none, none, "the pattern of a dot grid matches no entry of the table: check its spelling") \
    ENTRY(dots_cell_has_strokes, line, cell, none, "a dot cell has the number of a segment cell: give the grid other numbers with cells, or put an icon's name in [brackets]") \
    ENTRY(dots_cell_twice, grid, cell, none, "two dot grids have a cell of the same number: give one of them other numbers with cells") \
    ENTRY(dot_missing, cell, dot_column, dot_row, "a dot is missing from the table: add it, or check the size and the cells of its grid") \
    ENTRY(dot_twice, line, other_line, cell, "a dot is named twice: each dot has one position") \
    ENTRY(dot_outside_grid, line, none, none, "an entry is named like a dot, but lies outside its grid: check the size and the cells of the grid, or put an icon's name in [brackets]") \
    ENTRY(dot_position_twice, cell, pin, common, "a position is used twice: a dot of this grid lies on an entry of the table, or on another grid") \
    ENTRY(dots_beyond_duty, cell, common, commons, "a dot grid runs onto a common that this duty lacks: commons count from 1, and each row takes one") \
    ENTRY(dots_past_chip, cell, pin, none, "a dot grid runs past the last segment pin of the chip: give it fewer cells, or start it on a lower pin") \
    ENTRY(dots_pin_not_on_chip, cell, pin, none, "a dot grid starts on a pin that is no segment pin of this chip at this duty") \
    ENTRY(dots_pin_is_key, cell, pin, none, "a dot grid runs onto a pin that the settings gave to keys: move it, or scan fewer key rows") \
    ENTRY(dots_pin_is_port, cell, pin, none, "a dot grid runs onto a pin that the settings gave to a port: ports take every pin up to the highest one") \
    ENTRY(dots_pin_is_taken, cell, pin, none, "a dot grid runs onto a pin that the settings switched off, or gave to the external clock or PWM input")

#define SEGFRAME_TABLE_WARNINGS(ENTRY) \
    ENTRY(glass_line_passed_over, line, none, none, "this line is inside the table, but was passed over as a note: if it is a row, correct its pin or common and its number of entries; if it is a note, start it with #") \
    ENTRY(glass_column_passed_over, line, column, none, "the entries in a column were passed over, because no pin or common is above them: if they are segments, correct the header, and write PIN in its corner") \
    ENTRY(glass_remark_as_icon, line, column, none, "this row is shorter than its header, so its remark may have been taken as an icon: add the missing entry, or put the icon's name in [brackets]") \
    ENTRY(glass_two_pin_rows, line, other_line, none, "two rows could hold the pins, and they would be wired differently; this one is used: choose one with .pin_column(n) or --pin-column n, where 1 is the top row") \
    ENTRY(glass_pin_column_unused, line, column, none, "pin_column has no effect, because the table has no such column or row of pins, or it does not suit the wiring: correct it, or remove it") \
    ENTRY(glass_colon_twice, line, other_line, none, "a colon is named twice, so it is taken as two electrodes that light together: if they are two colons, correct the number of one; otherwise add .as_written()") \
    ENTRY(glass_more_warnings, line, none, none, "the table has more warnings from this line on, which are not listed: correct the earlier ones first") \
    ENTRY(pin_may_be_key, line, pin, none, "the glass uses a pin that this chip most likely shares with a key row in use: scan fewer rows, or add .as_written() if it works on your board")
// clang-format on
