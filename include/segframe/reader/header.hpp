// The header of a table as it was published: its labels, and the columns around them.
#pragma once

#include "lines.hpp"

namespace segframe::detail {

/// The number of "COM3" or "SEG_3" at the start of `text`, if at most a colon or a remark in parentheses
/// follows.
constexpr unsigned number_of_word(const char* word, slice text) {
    if (!text.drop(word)) {
        return not_a_number;
    }
    if (*text.data == ' ' || *text.data == '_') {
        text = text.from(1);
    }
    const unsigned number = take_number(text);
    text = trim(text);
    const bool ends = text.size == 0 || text.is(")") || text.is(":") || *text.data == '(';
    return ends ? number : not_a_number;
}

/// A label that may have other words beside it: "LCD_COM0", "PD4 COM4", "13 (COM1)", "SEG3:", "'S3'".
constexpr pin_label loose_label(slice entry, heading kind) {
    constexpr size_t word_size = 3;
    entry = without_single_quotes(entry);
    if (const pin_label whole = label_of(entry, kind);
        whole || entry.size <= word_size || *entry.data == '[') {
        return whole;
    }
    const char* const word = kind == heading::commons ? "COM" : "SEG";
    for (size_t start = 0; start + word_size < entry.size; ++start) {
        const char before = start == 0 ? ' ' : entry.data[start - 1];
        const bool starts_word =
            before == ' ' || before == '_' || before == '(' || before == '/' || before == '-';
        if (!starts_word) {
            continue;
        }
        if (const unsigned number = number_of_word(word, entry.from(start)); number != not_a_number) {
            return {number, false};
        }
    }
    return {};
}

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

    // These are found from the rows below the header.
    size_t first = 0;                    ///< the column of a row that lies under the first label
    size_t pin_column = no_column;       ///< with pins as rows, the column that has the pin
    size_t other_pin_column = no_column; ///< another column that could just as well have it

    /// Takes the labels of one kind from a row. Returns false if it has none.
    constexpr bool read(const table_row& row, heading kind, separator how, const char* line_start) {
        holds = kind;
        between = how;
        line = row.line;
        labels.size = 0;
        blocks = {0};
        size_t last = no_column;
        for (size_t column = 0; column < row.size; ++column) {
            const pin_label label = loose_label(row.entries[column], kind);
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
        read_end(row, last, line_start);
        return row.error == fault::none;
    }

    /// The column of a row that follows the one under the last label.
    constexpr size_t end() const { return first + labels.size; }

    /// True if the header has a heading after its labels, such as Remarks.
    constexpr bool has_remarks() const { return entries_after > empty_after; }

    /// True if a column of a row lies under no label.
    constexpr bool is_extra(size_t column) const {
        return column < first || column - first >= labels.size || !labels.items[column - first];
    }

  private:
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
