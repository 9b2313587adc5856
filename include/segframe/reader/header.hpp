// The header of a table as it was published: its labels, and the columns around them.
#pragma once

#include "labels.hpp"
#include "line_splitter.hpp"

namespace segframe::detail {

/// The position of the columns for the glass's common pins, in a table with commons as rows. It is `none`
/// unless the rows need repair in those columns: see `fill_common_block`.
enum class block_place : uint8_t { none, left, right, anywhere };

struct common_block {
    block_place place = block_place::none;
    size_t width = 0;
};

/// In place of the index of a column.
inline constexpr size_t no_column = table_row::capacity;

struct published_header {
    heading holds = heading::unknown;
    separator between = separator::spaces;
    unsigned line = 0;
    /// From the first label to the last. A column between them with another heading has an empty label.
    list<pin_label, table_row::capacity> labels;
    /// For blocks that are printed side by side: the index in `labels` at which each block starts.
    list<size_t, 8> blocks;
    size_t entries_before = 0; ///< before the first label
    size_t entries_after = 0;  ///< after the last label
    size_t empty_after = 0;    ///< how many of those, at the end of the line, are empty
    size_t remarks_at = 0; ///< the offset in the line of the heading after the labels, if padding precedes it

    bool framed = false;       ///< the line ends in a bar
    bool repairs = false;      ///< it belongs to the reading that repairs rows
    bool bare_commons = false; ///< its commons are plain numbers, as in "COM 0 1 2 3"
    bool digit_before = false; ///< the heading before the labels has a digit, so it may be a mistyped label
    bool digit_after = false;  ///< the same for the heading after them

    // These are found from the rows below the header.
    size_t first = 0;                    ///< the column of a row that lies under the first label
    size_t pin_column = no_column;       ///< with pins as rows, the column that has the pin
    size_t other_pin_column = no_column; ///< another column that could just as well have it
    common_block block;

    /// Takes the labels of one kind from a row. Returns false if it has none.
    constexpr bool read(const table_row& row, heading kind, separator how, const table_line& text) {
        holds = kind;
        between = how;
        line = row.line;
        labels.size = 0;
        blocks = {0};
        block = {};
        framed = how == separator::bar && ends_in_bar(text.text);
        bare_commons = false;
        bool numbers_are_commons = false;
        size_t last = no_column;
        for (size_t column = 0; column < row.size; ++column) {
            const slice entry = row.entries[column];
            pin_label label = label_in(entry, kind);
            if (!label && numbers_are_commons) {
                label = {number_after("", entry)};
                bare_commons = bare_commons || label;
            }
            if (repairs && kind == heading::commons && introduces_commons(entry)) {
                numbers_are_commons = true;
            }
            if (!label) {
                continue;
            }
            if (last == no_column) {
                entries_before = column;
            } else {
                add_other_headings(column - last - 1);
            }
            if (kind == heading::commons && repeats(label)) {
                blocks.add(labels.size);
            }
            labels.add(label);
            last = column;
        }
        if (last == no_column) {
            return false;
        }
        digit_before = entries_before != 0 && has_digit(row.entries[entries_before - 1]);
        read_end(row, last, text.text.data);
        return row.error == fault::none;
    }

    /// An entry as the label of a row. Beside commons that are plain numbers, a plain number is no pin,
    /// because then nothing would show which way round the table is.
    constexpr pin_label row_label(slice entry) const {
        if (bare_commons && entry.size != 0 && is_digit(*entry.data)) {
            return {};
        }
        return label_in(entry, other_heading(holds));
    }

    /// The column of a row that follows the one under the last label.
    constexpr size_t end() const { return first + labels.size; }

    /// True if the header has a heading after its labels, such as Remarks.
    constexpr bool has_remarks() const { return entries_after > empty_after; }

    /// True if a column of a row lies under no label.
    constexpr bool is_extra(size_t column) const {
        return column < first || column - first >= labels.size || !labels.items[column - first];
    }

    /// True if a column lies under no label, but its heading may be a label that was mistyped: one that
    /// stands between the labels of a block, or one with a digit that stands next to the labels.
    constexpr bool is_under_odd_heading(size_t column) const {
        if (column < first) {
            return column + 1 == first && digit_before;
        }
        if (column >= end()) {
            return column == end() && digit_after;
        }
        size_t next_label = column - first;
        while (!labels[next_label]) {
            ++next_label;
        }
        for (const size_t start : blocks) {
            if (start == next_label) {
                return false;
            }
        }
        return is_extra(column);
    }

  private:
    constexpr pin_label label_in(slice entry, heading kind) const {
        return repairs ? padded_label(entry, kind) : loose_label(entry, kind);
    }

    /// Between spaces, a heading of several words is one column.
    constexpr void add_other_headings(size_t entries) {
        const size_t columns = between == separator::spaces ? smaller<size_t>(entries, 1) : entries;
        for (size_t count = 0; count < columns; ++count) {
            labels.add({});
        }
    }

    /// True if the last block already has this label, so that it starts another block.
    constexpr bool repeats(pin_label label) const {
        for (size_t index = blocks[blocks.size - 1]; index < labels.size; ++index) {
            if (labels.items[index].number == label.number) {
                return true;
            }
        }
        return false;
    }

    constexpr void read_end(const table_row& row, size_t last, const char* line_start) {
        entries_after = row.size - last - 1;
        digit_after = entries_after != 0 && has_digit(row.entries[last + 1]);
        empty_after = 0;
        while (empty_after < entries_after && row.entries[row.size - 1 - empty_after].size == 0) {
            ++empty_after;
        }
        const slice& label = row.entries[last];
        const bool padded = has_remarks() && row.entries[last + 1].size != 0 &&
                            static_cast<size_t>(row.entries[last + 1].data - label.data) > label.size + 1;
        remarks_at = padded ? static_cast<size_t>(row.entries[last + 1].data - line_start) : 0;
    }
};

} // namespace segframe::detail
