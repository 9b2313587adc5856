// What a row of a published table looks like, and whether it lines up with a header.
#pragma once

#include "header.hpp"

namespace segframe::detail {

constexpr bool is_stroke_entry(slice text, const lettering& letters) {
    return published_entry_of(text, letters).kind == entry_kind::strokes;
}

/// True if the entry names no segment.
constexpr bool is_empty_entry(slice text, const lettering& letters) {
    const entry_kind kind = published_entry_of(text, letters).kind;
    return kind == entry_kind::nothing || kind == entry_kind::common_pin;
}

/// True if at least `wanted` entries of the row are strokes.
constexpr bool has_strokes(const table_row& row, const lettering& letters, size_t wanted = 1) {
    size_t count = 0;
    for (size_t column = 0; column < row.size && count < wanted; ++column) {
        count += is_stroke_entry(row.entries[column], letters) ? 1U : 0U;
    }
    return count >= wanted;
}

/// True if the row names two different commons. Only a header does that.
constexpr bool names_two_commons(const table_row& row) {
    unsigned seen = not_a_number;
    for (size_t column = 0; column < row.size; ++column) {
        const unsigned here = common_label(row.entries[column]);
        if (here == not_a_number) {
            continue;
        }
        if (seen != not_a_number && here != seen) {
            return true;
        }
        seen = here;
    }
    return false;
}

/// True if the row only says that a pin of the glass is a common, as in "17 COM0" or "COM3 | COM3 | | |".
constexpr bool is_common_pin_row(const published_header& header, const table_row& row,
                                 const lettering& letters) {
    if (header.holds != heading::commons) {
        return false;
    }
    const bool is_short = row.size < header.end();
    bool names_common = false;
    for (size_t column = 0; column < row.size; ++column) {
        const bool under_labels = is_short ? column >= header.first : !header.is_extra(column);
        if (under_labels && !is_empty_entry(row.entries[column], letters)) {
            return false;
        }
        names_common = names_common || common_label(row.entries[column]) != not_a_number;
    }
    return names_common && !names_two_commons(row);
}

/// The first column under no label that could label the row, or `no_column`.
constexpr size_t find_label_column(const published_header& header, const table_row& row) {
    for (size_t column = 0; column < row.size; ++column) {
        if (header.is_extra(column) && loose_label(row.entries[column], other_heading(header.holds))) {
            return column;
        }
    }
    return no_column;
}

/// True if the row reaches the last label. Of blocks side by side, the later ones may have fewer rows.
constexpr bool fills_whole_blocks(const published_header& header, const table_row& row) {
    for (size_t block = 1; block < header.blocks.size; ++block) {
        if (row.size == header.blocks[block]) {
            return true;
        }
    }
    return row.size >= header.end() + (header.has_remarks() ? 0 : header.empty_after);
}

/// Between spaces, a missing entry pulls the first word of the row's remark into its place. That word then
/// stands under the heading of the remarks.
constexpr bool remark_fills_a_gap(const published_header& header, const table_row& row,
                                  const table_line& line) {
    if (header.between != separator::spaces || header.remarks_at == 0 || row.size < header.end()) {
        return false;
    }
    const auto last_entry_at = static_cast<size_t>(row.entries[header.end() - 1].data - line.text.data);
    return last_entry_at + 1 >= header.remarks_at;
}

/// How many columns after the last label may hold text. With no column before the labels, the row's own label
/// comes last, and needs no heading.
constexpr size_t columns_allowed_after(const published_header& header) {
    if (header.between == separator::spaces && header.has_remarks()) {
        return table_row::capacity;
    }
    return larger<size_t>(header.entries_after - header.empty_after, header.first == 0 ? 1 : 0);
}

/// What keeps a row from lining up with the header, if anything does.
constexpr problem line_up_error(const published_header& header, const table_row& row, const table_line& line,
                                const lettering& letters) {
    if (row.error != fault::none) {
        return {row.error, row.line};
    }
    const problem wrong_length{fault::glass_row_length, row.line, row.size - smaller(row.size, header.first),
                               header.labels.size};
    if (!fills_whole_blocks(header, row) || remark_fills_a_gap(header, row, line)) {
        return wrong_length;
    }
    const bool spaced = header.between == separator::spaces;
    for (size_t column = 0; column < row.size; ++column) {
        if (!header.is_extra(column) || row.entries[column].size == 0) {
            continue;
        }
        if (column >= header.end() + columns_allowed_after(header)) {
            return wrong_length;
        }
        const bool inside_remark = spaced && column > header.end();
        if (!inside_remark && is_stroke_entry(row.entries[column], letters)) {
            return spaced ? wrong_length : problem{fault::glass_stroke_outside, row.line, column + 1};
        }
    }
    return {};
}

} // namespace segframe::detail
