// Cuts a published table into lines, and takes each out of the comment that it may be in.
#pragma once

#include "row.hpp"

namespace segframe::detail {

enum class separator : uint8_t { bar, comma, semicolon, tab, spaces };

/// The order in which they are tried on a header.
inline constexpr separator separators_in_order[] = {separator::bar, separator::comma, separator::semicolon,
                                                    separator::tab, separator::spaces};

/// The size of a leading `|` or vertical box-drawing line, or 0.
constexpr size_t bar_at(slice text) {
    if (text.size == 0) {
        return 0;
    }
    if (static_cast<uint8_t>(*text.data) < first_non_ascii) {
        return *text.data == '|' ? 1 : 0;
    }
    const utf8_character first = decode_utf8(text.data, text.size);
    switch (first.code) {
    case 0x2502: // light and heavy
    case 0x2503:
    case 0x2506: // dashed
    case 0x2507:
    case 0x250A:
    case 0x250B:
    case 0x254E:
    case 0x254F:
    case 0x2551: // double
    case 0xFF5C: // the full-width |
        return first.size;
    default: return 0;
    }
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
    bool binary = false;    ///< it has a control character

    constexpr void add(separator kind) {
        separators = static_cast<uint8_t>(separators | 1U << static_cast<unsigned>(kind));
    }

    constexpr bool holds(separator kind) const {
        return kind == separator::spaces || (separators >> static_cast<unsigned>(kind) & 1) != 0;
    }
};

class line_reader {
  public:
    constexpr explicit line_reader(slice text) : rest_{text} {}

    constexpr size_t bytes_left() const { return rest_.size; }

    /// The next line. Its text is empty if it is blank, a border such as +---+, a Markdown fence, or a #
    /// comment.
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
                take_sign(line, end);
            }
        }
        line.text = words ? out_of_comment(rest_.first(end)) : slice{};
        rest_ = after_line_end(rest_.from(end));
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
    constexpr void take_sign(table_line& line, size_t index) const {
        const char sign = rest_.data[index];
        if (sign == ',') {
            line.add(separator::comma);
        } else if (sign == ';') {
            line.add(separator::semicolon);
        } else if (sign == '\t') {
            line.add(separator::tab);
        } else if (bar_at(rest_.from(index)) != 0) {
            line.add(separator::bar);
        } else if (is_control(sign)) {
            line.binary = true;
        }
    }

    /// The line without the signs of a C comment. Empty for a Markdown fence, and for a comment with #.
    static constexpr slice out_of_comment(slice line) {
        if (trim(line).drop("```")) {
            return {};
        }
        line = without_comment_end(without_comment_start(line));
        return is_hash_comment(trim(line)) ? slice{} : line;
    }

    /// Drops //, /* or *, and what Doxygen adds to them. Markdown's **bold** stays.
    static constexpr slice without_comment_start(slice line) {
        slice text = trim(line);
        const bool bold = text.size > 2 && text.first(2).is("**") && space_at(text.from(2)) == 0;
        if (!text.drop("//") && !text.drop("/*") && (bold || !text.drop("*"))) {
            return line;
        }
        while (text.drop("/") || text.drop("*") || text.drop("!")) {}
        return text;
    }

    static constexpr slice without_comment_end(slice line) {
        const slice text = trim(line);
        if (text.size < 2 || !text.from(text.size - 2).is("*/")) {
            return line;
        }
        return line.first(static_cast<size_t>(text.data - line.data) + text.size - 2);
    }

    /// A spreadsheet may have put the comment in quotes. A # before a separator is no comment: it heads a
    /// column of row numbers.
    static constexpr bool is_hash_comment(slice text) {
        if (!text.drop("#")) {
            return text.drop("\"#");
        }
        const bool heads_column = text.size != 0 && (*text.data == '\t' || *text.data == ',' ||
                                                     *text.data == ';' || bar_at(trim(text)) != 0);
        return !heads_column;
    }

    slice rest_;
    unsigned count_ = 0;
};

} // namespace segframe::detail
