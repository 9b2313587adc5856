// Cuts a line of a published table into entries, without its borders. Except between spaces, entries may be
// empty.
#pragma once

#include "lines.hpp"

namespace segframe::detail {

/// In a header, as in "Pin #", the sign is text. In a row it starts a comment.
enum class hash_is : uint8_t { text, comment };

class line_splitter {
  public:
    /// A line that lacks the separator is cut at its spaces.
    constexpr line_splitter(const table_line& line, separator kind, hash_is hash)
        : line_{line}, kind_{line.holds(kind) ? kind : separator::spaces}, hash_{hash} {}

    /// Replaces the content of `row`. At an unclosed quote, or one entry too many, it sets `row.error` and
    /// stops.
    constexpr void split(table_row& row) const {
        row.size = 0;
        row.line = line_.number;
        row.error = fault::none;
        slice text = line_.text;
        if (kind_ == separator::bar) {
            text = trim(text);
            text = text.from(bar_at(text));
        }
        // After a last comma, semicolon or tab comes an empty entry. A last bar only closes the row.
        const bool may_end_empty = kind_ != separator::bar && kind_ != separator::spaces;
        for (bool more = true; more && row.error == fault::none;) {
            skip_padding(text);
            if (text.size == 0 && !may_end_empty) {
                return;
            }
            add(row, take_entry(text, row));
            more = take_separator(text, row);
        }
    }

  private:
    constexpr void add(table_row& row, slice entry) const {
        if (row.size == table_row::capacity) {
            row.error = fault::glass_too_large;
        } else if (kind_ != separator::spaces || (entry.size != 0 && !join_label(row, entry))) {
            row.entries[row.size++] = entry;
        }
    }

    /// Takes what follows an entry. Returns false at the end of the row.
    constexpr bool take_separator(slice& text, table_row& row) const {
        skip_padding(text);
        if (text.size == 0 || starts_comment(text)) {
            return false;
        }
        const size_t width = separator_at(text);
        if (width == 0 && kind_ != separator::spaces) {
            row.error = fault::glass_unclosed; // text follows a closing quote
            return false;
        }
        text = text.from(width);
        return true;
    }

    /// The size of a leading separator, or 0. Spaces count as padding.
    constexpr size_t separator_at(slice text) const {
        const char first = text.size == 0 ? ' ' : *text.data;
        switch (kind_) {
        case separator::bar: return bar_at(text);
        case separator::comma: return first == ',' ? 1 : 0;
        case separator::semicolon: return first == ';' ? 1 : 0;
        case separator::tab: return first == '\t' ? 1 : 0;
        default: return 0;
        }
    }

    /// The size of a leading space, or 0. Between spaces, a bar is only a border, and counts as one.
    constexpr size_t padding_at(slice text) const {
        if (kind_ == separator::spaces) {
            return space_at(text) + bar_at(text);
        }
        return separator_at(text) != 0 ? 0 : space_at(text);
    }

    constexpr void skip_padding(slice& text) const {
        while (text.size != 0) {
            const size_t width = *text.data == ' ' ? 1 : padding_at(text);
            if (width == 0) {
                return;
            }
            text.data += width;
            text.size -= width;
        }
    }

    /// Between bars, a # with another bar after it is text.
    constexpr bool starts_comment(slice text) const {
        return hash_ == hash_is::comment && text.size != 0 && *text.data == '#' &&
               (kind_ != separator::bar || text.find('|') == text.size);
    }

    constexpr bool ends_entry(slice text) const {
        return starts_comment(text) ||
               (kind_ == separator::spaces ? padding_at(text) : separator_at(text)) != 0;
    }

    /// Between spaces, the size of a leading name in single quotes, such as 'LOW BATT'. Otherwise 0.
    constexpr size_t quoted_size(slice text) const {
        if (kind_ != separator::spaces || text.size <= 2 || text.data[0] != '\'' || text.data[1] == ' ') {
            return 0;
        }
        const size_t closer = 1 + text.from(1).find('\'');
        return closer < text.size ? closer + 1 : 0;
    }

    constexpr slice take_entry(slice& text, table_row& row) const {
        slice entry;
        if (text.size != 0 && (*text.data == '"' || *text.data == '[')) {
            if (!take_enclosed(text, entry)) {
                row.error = fault::glass_unclosed;
            }
            return unwrap(entry);
        }
        size_t end = quoted_size(text);
        for (; end < text.size; ++end) {
            // Letters and digits pass without a call, which saves the compiler's steps.
            const char letter = text.data[end];
            const bool ordinary = letter >= '0' && letter <= 'z' && letter != ';';
            if (!ordinary && ends_entry(text.from(end))) {
                break;
            }
        }
        entry = text.first(end);
        text = text.from(end);
        return unwrap(entry);
    }

    table_line line_;
    separator kind_;
    hash_is hash_;
};

} // namespace segframe::detail
