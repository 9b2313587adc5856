// Recognises the header of a table of format 1. It is frozen with format1_reader.hpp, which says why.
#pragma once

#include "format1_lines.hpp"

namespace segframe::detail {

struct table_header {
    heading holds = heading::unknown;
    list<pin_label, table_row::capacity> labels; ///< an empty column has an empty label
    size_t trailing = 0;                         ///< empty entries after the last label
    unsigned line = 0;
    bool tabs_separate = false;
};

/// Where the labels start, after a corner such as "PIN" or "Pin No."; `row.size` if this is no such header.
constexpr size_t first_label(const table_row& row, heading kind) {
    size_t first = 0;
    while (first < row.size && !label_of(row.entries[first], kind)) {
        ++first;
    }
    for (size_t index = first; index < row.size; ++index) {
        if (row.entries[index].size != 0 && !label_of(row.entries[index], kind)) {
            return row.size;
        }
    }
    return first;
}

constexpr bool is_header(const table_row& row, heading kind) {
    return row.error == fault::none && first_label(row, kind) < row.size;
}

/// Fills `header` from a row. Several tabs between two labels are only padding. Single tabs, as a spreadsheet
/// writes them, are separators, so the rows may then have empty entries.
constexpr void read_header(table_header& header, const table_row& row, heading kind) {
    const size_t first = first_label(row, kind);
    header.holds = kind;
    header.line = row.line;
    header.tabs_separate = row.tabs_separate;
    for (size_t index = 1; index < row.size; ++index) {
        header.tabs_separate = header.tabs_separate && row.entries[index].size != 0;
    }
    const bool padded = row.tabs_separate && !header.tabs_separate;
    header.trailing = padded ? 0 : row.trailing;
    header.labels.size = 0;
    for (size_t index = first; index < row.size; ++index) {
        if (!padded || row.entries[index].size != 0) {
            header.labels.add(label_of(row.entries[index], kind));
        }
    }
}

/// The first column, from 1, that is not a common although the column before it is; or 0. A row with such a
/// column is not a header.
constexpr size_t column_after_commons(const table_row& row) {
    for (size_t index = 2; index < row.size; ++index) {
        if (common_label(row.entries[index - 1]) != not_a_number &&
            common_label(row.entries[index]) == not_a_number) {
            return index + 1;
        }
    }
    return 0;
}

} // namespace segframe::detail
