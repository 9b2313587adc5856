// Cuts a table of format 1 into rows of entries. It is frozen with format1_reader.hpp, which says why.
#pragma once

#include "row.hpp"

namespace segframe::detail {

class row_reader {
  public:
    constexpr explicit row_reader(slice text) : rest_{text} {}

    constexpr size_t bytes_left() const { return rest_.size; }

    /// Reads the next row. It skips blank lines, comments and horizontal borders. At the end of the text,
    /// `row` is empty. With `tabs_separate`, two consecutive tabs enclose an empty entry.
    constexpr void next(table_row& row, bool tabs_separate) {
        row.size = 0;
        row.error = fault::none;
        while (row.size == 0 && row.error == fault::none && rest_.size != 0) {
            row.line = ++line_;
            row.trailing = 0;
            const survey found = take_line();
            row.tabs_separate = found.tabs && !found.punctuation;
            if (found.binary) {
                row.error = fault::glass_binary;
            } else if (found.content && !is_fence(found.text)) {
                split(row, found, mode_for(found, tabs_separate));
            }
        }
    }

  private:
    enum class mode : uint8_t { spaces, tabs, punctuation };

    /// What a line holds, up to its comment.
    struct survey {
        slice text;
        bool punctuation = false;
        bool tabs = false; ///< after the first text, so not as indentation
        bool binary = false;
        bool content = false; ///< it is not only a border such as |---|:-:|
    };

    static constexpr mode mode_for(const survey& line, bool tabs_separate) {
        if (line.punctuation) {
            return mode::punctuation;
        }
        return line.tabs && tabs_separate ? mode::tabs : mode::spaces;
    }

    static constexpr bool is_punctuation(char letter) {
        return letter == ',' || letter == ';' || letter == '|';
    }

    static constexpr bool is_fence(slice line) {
        skip_spaces(line, mode::spaces);
        return line.drop("```");
    }

    /// Takes a line, and says what it holds. The loop avoids calls, because it runs for every byte, and Clang
    /// allows a constant expression only a million steps.
    constexpr survey take_line() {
        survey found{rest_};
        const char* const text = rest_.data;
        size_t end = 0;
        char closer = '\0';
        for (; end < rest_.size; ++end) {
            const char letter = text[end];
            if (letter == ' ') {
                continue;
            }
            // A short cut for digits and letters, which cannot separate or enclose an entry.
            if (letter > '/' && letter < '{' && letter != ';' && letter != '[' && letter != ']' &&
                letter != ':' && letter != '=') {
                found.content = true;
            } else if (letter == '\n' || letter == '\r' || (letter == '#' && closer == '\0')) {
                break;
            } else if (static_cast<uint8_t>(letter) < first_non_ascii) {
                take_sign(found, letter, closer);
            }
        }
        found.text.size = end;
        while (end < rest_.size && text[end] != '\n' && text[end] != '\r') {
            ++end;
        }
        rest_ = after_line_end(rest_.from(end));
        return found;
    }

    /// `closer` is the quote or bracket that would end the text which the sign is in, or 0 outside such text.
    static constexpr void take_sign(survey& found, char letter, char& closer) {
        if (is_control(letter)) {
            found.binary = true;
        } else if (closer != '\0') {
            closer = letter == closer ? '\0' : closer;
        } else if (letter == '"' || letter == '[') {
            closer = letter == '[' ? ']' : '"';
        } else {
            found.punctuation = found.punctuation || is_punctuation(letter);
            found.tabs = found.tabs || (letter == '\t' && found.content);
        }
    }

    static constexpr bool separates(char letter, mode how) {
        return how == mode::punctuation ? is_punctuation(letter) : how == mode::tabs && letter == '\t';
    }

    static constexpr void skip_spaces(slice& text, mode how) {
        while (text.size > 0) {
            const size_t space = *text.data == ' ' ? 1 : space_at(text);
            if (space == 0 || (*text.data == '\t' && how == mode::tabs)) {
                return;
            }
            text.data += space;
            text.size -= space;
        }
    }

    static constexpr bool ends_entry(slice text, mode how) {
        return how == mode::spaces ? space_at(text) != 0 : separates(*text.data, how);
    }

    /// Takes an entry that has no quotes or brackets.
    static constexpr slice take_plain(slice& text, mode how) {
        size_t end = 0;
        size_t solid = 0; // the size without trailing spaces
        for (; end < text.size; ++end) {
            const char letter = text.data[end];
            const bool ordinary = letter > '/' && letter < '{' && letter != ';';
            if (!ordinary && ends_entry(text.from(end), how)) {
                break;
            }
            solid = letter == ' ' ? solid : end + 1;
        }
        const slice entry = text.first(solid);
        text = text.from(end);
        return entry;
    }

    /// Empty entries are only counted until text follows them, and those before any text are dropped.
    static constexpr void add(table_row& row, slice entry, mode how) {
        if (entry.size == 0) {
            row.trailing += row.size > 0 ? 1 : 0;
            return;
        }
        if (how == mode::spaces && join_label(row, entry)) {
            return;
        }
        if (row.size + row.trailing >= table_row::capacity) {
            row.error = fault::glass_too_large;
            return;
        }
        for (; row.trailing > 0; --row.trailing) {
            row.entries[row.size++] = {};
        }
        row.entries[row.size++] = entry;
    }

    static constexpr void split(table_row& row, const survey& line, mode how) {
        slice text = line.text;
        skip_spaces(text, how);
        const bool framed = text.size > 0 && *text.data == '|';
        for (bool more = true; more && row.error == fault::none;) {
            slice entry;
            if (text.size > 0 && (*text.data == '"' || *text.data == '[')) {
                if (!take_enclosed(text, entry)) {
                    row.error = fault::glass_unclosed;
                }
            } else {
                entry = take_plain(text, how);
            }
            if (row.size == 0 && entry.size > 0 && *entry.data == '#') {
                return; // a comment that a spreadsheet quoted
            }
            add(row, unwrap(entry), how);
            skip_spaces(text, how);
            more = text.size > 0;
            if (more && how != mode::spaces) {
                if (!separates(*text.data, how)) {
                    row.error = fault::glass_unclosed;
                }
                text = text.from(1);
                skip_spaces(text, how);
                more = text.size > 0 || !framed; // Markdown's last | closes the row
            }
        }
    }

    slice rest_;
    unsigned line_ = 0;
};

} // namespace segframe::detail
