// One row of a glass table, and the steps of cutting it into entries that both readers share.
#pragma once

#include "../glass/entries.hpp"
#include "../layout/layout_check.hpp"

namespace segframe::detail {

struct table_row {
    static constexpr size_t capacity =
        most_pins + 8; ///< a column for each pin, and some for labels and remarks

    slice entries[capacity]{};
    size_t size = 0;     ///< from the first entry that has text to the last
    size_t trailing = 0; ///< empty entries after those
    unsigned line = 0;
    bool tabs_separate = false; ///< each tab ends an entry, instead of padding a column
    fault error = fault::none;
};

/// True for a byte that plain text does not have within a line.
constexpr bool is_control(char letter) {
    return static_cast<uint8_t>(letter) < ' ' && letter != '\t' && letter != '\f';
}

/// The text without the line end that it starts with: LF, CR, or both.
constexpr slice after_line_end(slice text) {
    return text.drop("\r\n") ? text : text.from(smaller<size_t>(1, text.size));
}

/// True for a letter, digit or sign that is neither a space nor part of a wrapper.
constexpr bool is_plain(char letter) { return letter > ',' && letter < '{' && letter != '`'; }

/// Takes an entry in quotes, which are dropped, or in brackets, which stay because they mean an icon. Returns
/// false if they are not closed. Inside quotes, two quotes do not close them.
constexpr bool take_enclosed(slice& text, slice& entry) {
    const bool brackets = *text.data == '[';
    size_t end = 1 + text.from(1).find(brackets ? ']' : '"');
    while (!brackets && end + 1 < text.size && text.data[end + 1] == '"') {
        end += 2 + text.from(end + 2).find('"');
    }
    if (end >= text.size) {
        return false;
    }
    entry = brackets ? text.first(end + 1) : text.first(end).from(1);
    text = text.from(end + 1);
    return true;
}

/// Drops what Markdown and word processors wrap an entry in.
constexpr slice unwrap(slice entry) {
    if (entry.size == 0 || (is_plain(entry.data[0]) && is_plain(entry.data[entry.size - 1]))) {
        return entry;
    }
    entry = trim(entry);
    const char* const wrappers[][2] = {{"**", "**"}, {"`", "`"}, {"\xE2\x80\x9C", "\xE2\x80\x9D"}};
    for (const auto& pair : wrappers) {
        const size_t width = length_of(pair[0]);
        if (entry.size > 2 * width && entry.first(width).is(pair[0]) &&
            entry.from(entry.size - width).is(pair[1])) {
            entry = trim(entry.first(entry.size - width).from(width));
        }
    }
    return entry;
}

/// Between spaces, "COM 1" is one label. Returns whether the entry became part of the one before it.
constexpr bool join_label(table_row& row, slice entry) {
    if (row.size == 0 || !is_digit(entry.data[0])) {
        return false;
    }
    slice& last = row.entries[row.size - 1];
    if (last.size != 3 || !(last.is("COM") || last.is("SEG")) || number_after("", entry) == not_a_number) {
        return false;
    }
    last.size = static_cast<size_t>(entry.data - last.data) + entry.size;
    return true;
}

/// What the labels of a header are. The rows below it are labelled with the other kind.
enum class heading : uint8_t { unknown, commons, pins };

/// An entry as a label of this kind. The number of a common is also held in a `pin_label`.
constexpr pin_label label_of(slice entry, heading kind) {
    return kind == heading::commons ? pin_label{common_label(entry)} : pin_label_of(entry);
}

constexpr heading other_heading(heading kind) {
    return kind == heading::commons ? heading::pins : heading::commons;
}

} // namespace segframe::detail
