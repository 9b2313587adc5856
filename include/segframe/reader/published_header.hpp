// The header of a table as it was published: which columns hold entries, and how a row lines up with them.
#pragma once

#include "header.hpp"
#include "published_lines.hpp"

namespace segframe::detail {

/// A label with other words beside it in its entry: "LCD_COM0", "PD4 COM4", "13 (COM1)", "SEG3:", "'S3'".
constexpr pin_label loose_label(slice entry, heading kind) {
    entry = without_single_quotes(entry);
    if (const pin_label whole = label_of(entry, kind); whole || entry.size < 4 || *entry.data == '[') {
        return whole;
    }
    const char* const word = kind == heading::commons ? "COM" : "SEG";
    for (size_t start = 0; start + 3 < entry.size; ++start) {
        const char before = start == 0 ? ' ' : entry.data[start - 1];
        slice rest = entry.from(start);
        if ((before == ' ' || before == '_' || before == '(' || before == '/' || before == '-') &&
            rest.drop(word)) {
            rest = rest.from(rest.data[0] == ' ' || rest.data[0] == '_' ? 1 : 0);
            const unsigned number = take_number(rest);
            rest = trim(rest);
            if (number != not_a_number &&
                (rest.size == 0 || rest.is(")") || rest.is(":") || *rest.data == '(')) {
                return {number, false};
            }
        }
    }
    return {};
}

constexpr heading other_heading(heading kind) {
    return kind == heading::commons ? heading::pins : heading::commons;
}

struct published_header {
    static constexpr size_t none = table_row::capacity;

    heading holds = heading::unknown;
    separator between = separator::spaces;
    unsigned line = 0;
    list<pin_label, table_row::capacity>
        labels;             ///< from the first to the last; empty for a column of anything else
    list<size_t, 8> blocks; ///< where the commons start again, side by side
    size_t entries_before = 0;
    size_t entries_after = 0;
    size_t empty_after = 0;
    size_t remarks_at =
        0; ///< how far along the line the text after the labels starts, if the columns line up

    // From the rows below it:
    size_t first = 0;               ///< the entry of a row that lies under the first label
    size_t pin_column = none;       ///< the entry with the row's pin
    size_t other_pin_column = none; ///< another that could be

    /// Returns whether the row has labels of this kind.
    constexpr bool read(const table_row& row, heading kind, separator how, const char* line_start) {
        labels.size = 0;
        blocks = {0};
        size_t last = none;
        for (size_t index = 0; index < row.size; ++index) {
            const pin_label label = loose_label(row.entries[index], kind);
            if (!label) {
                continue;
            }
            entries_before = last == none ? index : entries_before;
            // Between spaces, a heading of several words is one column.
            for (size_t gap = last == none ? 0 : index - last - 1; gap > 0;
                 gap = how == separator::spaces ? 0 : gap - 1) {
                labels.add({});
            }
            if (kind == heading::commons && repeats(label)) {
                blocks.add(labels.size);
            }
            labels.add(label);
            last = index;
        }
        if (last != none) {
            read_end(row, last, line_start);
        }
        holds = kind;
        between = how;
        line = row.line;
        return last != none && row.error == fault::none;
    }

    /// Whether an entry of a row lies under no label.
    constexpr bool is_extra(size_t column) const {
        return column - first >= labels.size || !labels.items[column - first];
    }

  private:
    constexpr bool repeats(pin_label label) const {
        bool found = false;
        for (size_t index = blocks[blocks.size - 1]; index < labels.size; ++index) {
            found = found || labels.items[index].number == label.number;
        }
        return found;
    }

    constexpr void read_end(const table_row& row, size_t last, const char* line_start) {
        entries_after = row.size - last - 1;
        empty_after = 0;
        while (empty_after < entries_after && row.entries[row.size - 1 - empty_after].size == 0) {
            ++empty_after;
        }
        const slice& label = row.entries[last];
        const bool lined_up =
            entries_after > empty_after && row.entries[last + 1].data > label.data + label.size + 1;
        remarks_at = lined_up ? static_cast<size_t>(row.entries[last + 1].data - line_start) : 0;
    }
};

/// How well a column's heading and an entry of it say that it holds the pin.
constexpr unsigned pin_column_rank(slice title, slice entry, bool wired) {
    if (loose_label(entry, heading::pins).of_chip && !wired) {
        return 3;
    }
    bool named = entry.size != 0 && !is_digit(*entry.data);
    for (size_t start = 0; start < title.size; ++start) {
        named = named || title.from(start).drop("PIN") || title.from(start).drop("SEG") ||
                title.from(start).drop("PAD");
    }
    const bool counts_rows =
        title.is("#") || title.is("NO") || title.is("NO.") || title.is("ROW") || title.is("INDEX");
    return named ? 2 : counts_rows ? 0 : 1;
}

} // namespace segframe::detail
