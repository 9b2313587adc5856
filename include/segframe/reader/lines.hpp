// Cuts a table as it was published into rows: out of a comment, without its borders, and with empty entries
// kept.
#pragma once

#include "row.hpp"

namespace segframe::detail {

enum class separator : uint8_t { bar, comma, semicolon, tab, spaces };

/// The order in which they are tried on a header.
inline constexpr separator separators_in_order[] = {separator::bar, separator::comma, separator::semicolon,
                                                    separator::tab, separator::spaces};

/// The size of a leading `|` or vertical box-drawing line, or 0.
constexpr size_t bar_at(slice text) {
    if (text.size == 0 || static_cast<uint8_t>(*text.data) < 0x80) {
        return text.size != 0 && *text.data == '|' ? 1 : 0;
    }
    const uint32_t code = decode_utf8(text.data, text.size).code;
    const bool bar = (code >= 0x2502 && code <= 0x250B && (code & 2) != 0) || code == 0x254E ||
                     code == 0x254F || code == 0x2551 || code == 0xFF5C;
    return bar ? 3 : 0;
}

/// True if the last character of the text, apart from spaces, is a bar.
constexpr bool ends_in_bar(slice text) {
    text = trim(text);
    const size_t widths[] = {1, 3}; // of |, and of a box-drawing line in UTF-8
    for (const size_t width : widths) {
        if (text.size >= width && bar_at(text.from(text.size - width)) == width) {
            return true;
        }
    }
    return false;
}

struct table_line {
    slice text;
    unsigned number = 0;
    uint8_t separators = 0; ///< a bit for each kind that it holds
    bool binary = false;

    constexpr bool holds(separator kind) const {
        return kind == separator::spaces || (separators >> static_cast<unsigned>(kind) & 1) != 0;
    }
};

class line_reader {
  public:
    constexpr explicit line_reader(slice text) : rest_{text} {}

    constexpr size_t bytes_left() const { return rest_.size; }

    /// Its text is empty if it is blank, a rule, a fence or a comment.
    constexpr table_line next() {
        table_line line{rest_, ++count_};
        bool words = false;
        size_t end = 0;
        for (; end < rest_.size && rest_.data[end] != '\n' && rest_.data[end] != '\r'; ++end) {
            const char letter = rest_.data[end];
            if ((letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9') ||
                (letter >= 'a' && letter <= 'z')) {
                words = true;
            } else if (letter != ' ') {
                note(line, end);
            }
        }
        line.text = words ? out_of_comment(rest_.first(end)) : slice{};
        const bool two = end + 1 < rest_.size && rest_.data[end] == '\r' && rest_.data[end + 1] == '\n';
        rest_ = rest_.from(smaller(end + (two ? 2 : 1), rest_.size));
        return line;
    }

    /// The next line that has text. At the end of the table, its text is empty.
    constexpr table_line next_with_text() {
        table_line line = next();
        while (line.text.size == 0 && bytes_left() != 0) {
            line = next();
        }
        return line;
    }

  private:
    constexpr void note(table_line& line, size_t index) const {
        const char letter = rest_.data[index];
        line.binary = line.binary || (static_cast<uint8_t>(letter) < ' ' && letter != '\t' && letter != '\f');
        const int kind = letter == ','                    ? 2
                         : letter == ';'                  ? 4
                         : letter == '\t'                 ? 8
                         : bar_at(rest_.from(index)) != 0 ? 1
                                                          : 0;
        line.separators = static_cast<uint8_t>(line.separators | kind);
    }

    static constexpr slice out_of_comment(slice line) {
        slice text = trim(line);
        if (text.drop("```")) {
            return {};
        }
        const bool bold = text.size > 2 && text.first(2).is("**") && space_at(text.from(2)) == 0;
        if (text.drop("//") || text.drop("/*") || (!bold && text.drop("*"))) {
            while (text.drop("/") || text.drop("*") || text.drop("!")) {}
            line = text;
        }
        text = trim(line);
        if (text.size >= 2 && text.from(text.size - 2).is("*/")) {
            line.size = static_cast<size_t>(text.data - line.data) + text.size - 2;
        }
        // A lone # may also head a column of row numbers.
        const bool heading =
            text.drop("#") && trim(text).size != 0 &&
            (*text.data == '\t' || *text.data == ',' || *text.data == ';' || bar_at(trim(text)) != 0);
        return !heading && (trim(line).drop("#") || trim(line).drop("\"#")) ? slice{} : line;
    }

    slice rest_;
    unsigned count_ = 0;
};

/// In a header, as in "Pin #", the sign is text. In a row it starts a comment.
enum class hash_is : uint8_t { text, comment };

class line_splitter {
  public:
    constexpr line_splitter(const table_line& line, separator kind, hash_is hash)
        : line_{line}, kind_{line.holds(kind) ? kind : separator::spaces}, hash_{hash} {}

    constexpr void split(table_row& row) const {
        row.size = 0;
        row.line = line_.number;
        row.error = fault::none;
        slice text = kind_ == separator::bar ? trim(line_.text) : line_.text;
        text = text.from(kind_ == separator::bar ? bar_at(text) : 0);
        for (bool more = true; more && row.error == fault::none;) {
            skip_padding(text);
            if (text.size == 0 && (kind_ == separator::bar || kind_ == separator::spaces)) {
                return;
            }
            const slice entry = take_entry(text, row);
            if (row.size == table_row::capacity) {
                row.error = fault::glass_too_large;
            } else if (kind_ != separator::spaces || (entry.size != 0 && !join_label(row, entry))) {
                row.entries[row.size++] = entry;
            }
            skip_padding(text);
            const size_t width = separator_at(text);
            more = kind_ == separator::spaces ? text.size != 0 && !starts_comment(text) : width != 0;
            row.error = more || text.size == 0 || starts_comment(text) ? row.error : fault::glass_unclosed;
            text = text.from(width);
        }
    }

  private:
    constexpr size_t separator_at(slice text) const {
        if (kind_ == separator::bar) {
            return bar_at(text);
        }
        const char sign = kind_ == separator::comma ? ',' : kind_ == separator::semicolon ? ';' : '\t';
        return kind_ != separator::spaces && text.size != 0 && *text.data == sign ? 1 : 0;
    }

    constexpr size_t padding_at(slice text) const {
        return separator_at(text) != 0 ? 0 : space_at(text) + (kind_ == separator::spaces ? bar_at(text) : 0);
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

    constexpr slice take_entry(slice& text, table_row& row) const {
        slice entry;
        if (text.size != 0 && (*text.data == '"' || *text.data == '[')) {
            row.error = take_enclosed(text, entry) ? row.error : fault::glass_unclosed;
            return unwrap(entry);
        }
        size_t end = 0;
        if (text.size > 2 && *text.data == '\'' && text.from(1).find('\'') + 1 < text.size) {
            end = kind_ == separator::spaces && text.data[1] != ' ' ? text.from(1).find('\'') + 2 : 0;
        }
        for (; end < text.size; ++end) {
            const char letter = text.data[end];
            const bool ordinary = letter > '/' && letter < '{' && letter != ';';
            if (!ordinary && (starts_comment(text.from(end)) || separator_at(text.from(end)) != 0 ||
                              (kind_ == separator::spaces && padding_at(text.from(end)) != 0))) {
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
