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
        if (header.is_extra(column) && header.row_label(row.entries[column])) {
            return column;
        }
    }
    return no_column;
}

/// The column of the header's own row that has a heading with a digit among or beside the labels, or
/// `no_column`.
constexpr size_t find_odd_heading(const published_header& header, const table_row& header_row) {
    const size_t after_labels = header_row.size - header.entries_after;
    const size_t before_labels = header.entries_before - (header.digit_before ? 1 : 0);
    for (size_t column = before_labels; column <= after_labels && column < header_row.size; ++column) {
        const slice entry = header_row.entries[column];
        const bool is_number = number_after("", entry) != not_a_number;
        if (has_digit(entry) && !is_number && !padded_label(entry, header.holds) &&
            !padded_label(entry, other_heading(header.holds))) {
            return column;
        }
    }
    return no_column;
}

/// True if the header has no heading for the word between a row's common and its entries. It may be a remark,
/// as in "COM0 (PD4)". Otherwise the row is too long, and all its entries are under the wrong pins.
constexpr bool is_unheaded_word(const published_header& header, const table_row& row, size_t column) {
    const bool unheaded =
        column + 1 == header.first && header.first > larger<size_t>(header.entries_before, 1);
    if (header.holds != heading::pins || !unheaded || find_label_column(header, row) >= column) {
        return false;
    }
    const slice word = row.entries[column];
    return *word.data != '(' && !word.is(":") && !word.is("=") && !pin_label_of(word);
}

/// The first column under no label in which the row has what could be a segment, or `no_column`.
constexpr size_t find_lost_column(const published_header& header, const table_row& row,
                                  const lettering& letters) {
    for (size_t column = 0; column < row.size && column <= header.end(); ++column) {
        const slice entry = row.entries[column];
        if (entry.size == 0 || !header.is_extra(column)) {
            continue;
        }
        const bool suspected = header.is_under_odd_heading(column) || is_unheaded_word(header, row, column);
        if (suspected && !is_empty_entry(entry, letters) && !header.row_label(entry)) {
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

/// True if a row that is separated by spaces lacks an entry, so that the first word of its remark was read as
/// the last entry. That word is recognised by its position under the heading of the remarks.
constexpr bool remark_fills_a_gap(const published_header& header, const table_row& row,
                                  const table_line& line) {
    if (header.between != separator::spaces || header.remarks_at == 0 || row.size < header.end()) {
        return false;
    }
    const auto last_entry_at = static_cast<size_t>(row.entries[header.end() - 1].data - line.text.data);
    return last_entry_at + 1 >= header.remarks_at;
}

/// True if the last entry of a row may really be its remark, because an entry is missing. This is for
/// separators other than spaces, where it cannot be known for certain. It is suspected if the last entry is
/// an icon, and either the icon has several words or the header ends in a `|`.
constexpr bool remark_may_fill_a_gap(const published_header& header, const table_row& row,
                                     const lettering& letters) {
    if (header.between == separator::spaces || !header.has_remarks() || row.size != header.end()) {
        return false;
    }
    const slice last = row.entries[row.size - 1];
    const bool is_icon = published_entry_of(last, letters).kind == entry_kind::icon && *last.data != '[';
    return is_icon && (header.framed || last.find(' ') < last.size);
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
        const bool too_long = column >= header.end() + columns_allowed_after(header);
        if (too_long || (header.repairs && is_unheaded_word(header, row, column))) {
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
