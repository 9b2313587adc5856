// Chooses the row that has the pins, where a table with commons as rows has several rows of pins at its top:
//
//     CHIP  S20  S21          PIN   5     6
//     PIN   5    6            MCU   SEG1  SEG0
//     COM0  1D   -            COM0  1D    -
#pragma once

#include "../glass/glass_table.hpp"
#include "row_fit.hpp"

namespace segframe::detail {

/// The pins in one line.
struct pin_row {
    list<pin_label, table_row::capacity> pins;
    size_t entries = 0;
    unsigned lowest = not_a_number;
    bool of_chip = false; ///< no chip has an S0, so a row that has one numbers the glass's own pins

    constexpr void add(pin_label label) {
        pins.add(label);
        lowest = smaller(lowest, label.number);
        of_chip = pins[0].of_chip && lowest != 0;
    }

    /// The chip pin that the glass's pin at `index` would get, if this row were chosen.
    constexpr unsigned chip_pin(size_t index, const glass_source& source) const {
        if (of_chip) {
            return pins[index].number;
        }
        if (source.wiring.size != 0 && !source.wiring_is_first_pin) {
            return index < source.wiring.size ? source.wiring[index] : 0;
        }
        const unsigned first = source.wiring.size == 0 ? 0 : source.wiring[0];
        return first + pins[index].number - lowest;
    }
};

/// The pins of a line, cut at the separator that gives the most. None if it cannot be a row of pins: if it
/// has strokes, starts with a common, or repeats a number as a row of memory addresses does.
constexpr pin_row pin_row_in(const table_line& line, const lettering& letters) {
    pin_row best;
    table_row row;
    for (const separator how : separators_in_order) {
        if (!line.holds(how)) {
            continue;
        }
        line_splitter{line, how, hash_is::text}.split(row);
        if (has_strokes(row, letters) || (row.size != 0 && loose_label(row.entries[0], heading::commons))) {
            return {};
        }
        pin_row found;
        found.entries = row.size;
        for (size_t column = 0; column < row.size; ++column) {
            const pin_label label = padded_label(row.entries[column], heading::pins);
            if (label && found.pins.size != 0 && label.number == found.pins[found.pins.size - 1].number) {
                return {};
            }
            if (label) {
                found.add(label);
            }
        }
        if (found.pins.size > best.pins.size) {
            best = found;
        }
        if (found.pins.size * 2 > row.size) {
            break; // most entries are pins, so this is the separator
        }
    }
    return best;
}

/// Rows of pins that follow each other, and are alike in length.
class pin_row_stack {
  public:
    static constexpr size_t most_rows = 4;

    /// A stack of one row.
    constexpr pin_row_stack(const table_line& only, const glass_source& source)
        : source_{&source}, lines_{only} {}

    /// Gathers the rows that start at `top`. `below` is the text after that line.
    constexpr pin_row_stack(const table_line& top, line_reader below, const glass_source& source)
        : source_{&source}, below_{below} {
        rows_.add(pin_row_in(top, source.letters));
        lines_.add(top);
        const pin_row& first = rows_[0];
        while (first.pins.size >= 2 && lines_.size < most_rows) {
            const table_line line = below.next_with_text();
            const pin_row next = pin_row_in(line, source.letters);
            if (next.pins.size < 2 || (next.pins.size != first.pins.size && next.entries != first.entries)) {
                break;
            }
            rows_.add(next);
            lines_.add(line);
            below_ = below;
        }
    }

    constexpr size_t size() const { return lines_.size; }
    constexpr const table_line& operator[](size_t index) const { return lines_[index]; }

    /// The text after the last row.
    constexpr const line_reader& below() const { return below_; }

    constexpr bool user_chose() const { return source_->pin_column != 0 && source_->pin_column <= size(); }

    /// The row that the user chose. Otherwise the lowest of the kind that is needed: the glass's pins if the
    /// user gave wiring, and else the chip's. Otherwise the lowest of all.
    constexpr size_t choice() const {
        if (user_chose()) {
            return source_->pin_column - 1;
        }
        for (size_t index = size(); index-- > 0;) {
            if (rows_[index].of_chip == (source_->wiring.size == 0)) {
                return index;
            }
        }
        return size() - 1;
    }

    /// A warning, if the user did not choose, and another row than `used` would wire the glass differently.
    constexpr problem warning(size_t used) const {
        for (size_t other = 0; other < size() && !user_chose(); ++other) {
            if (other != used && could_be_meant(rows_[other], rows_[used])) {
                return {fault::glass_two_pin_rows, lines_[used].number, lines_[other].number};
            }
        }
        return {};
    }

  private:
    constexpr bool could_be_meant(const pin_row& other, const pin_row& used) const {
        if (used.of_chip && !other.of_chip) {
            return false; // the glass's pins would need wiring
        }
        if (other.pins.size != used.pins.size) {
            return true;
        }
        for (size_t index = 0; index < used.pins.size; ++index) {
            if (other.chip_pin(index, *source_) != used.chip_pin(index, *source_)) {
                return true;
            }
        }
        return false;
    }

    const glass_source* source_;
    list<table_line, most_rows> lines_;
    list<pin_row, most_rows> rows_;
    line_reader below_{{}};
};

/// The stack whose lowest row is the header on line `header_line`. It may be that line alone.
constexpr pin_row_stack stack_above(unsigned header_line, const glass_source& source) {
    constexpr unsigned most_lines = 2 * pin_row_stack::most_rows; // each row may have a rule below it
    line_reader lines{{source.text, source.size}};
    table_line line = lines.next_with_text();
    for (; line.number < header_line && lines.bytes_left() != 0; line = lines.next_with_text()) {
        if (line.number + most_lines < header_line) {
            continue;
        }
        if (const pin_row_stack stack{line, lines, source}; stack[stack.size() - 1].number == header_line) {
            return stack;
        }
    }
    return pin_row_stack{line, source};
}

} // namespace segframe::detail
