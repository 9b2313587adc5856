// Cuts a glass table into rows of entries, whichever separators and quotes it was saved with.
#pragma once

#include "../glass/slice.hpp"
#include "../layout/layout_check.hpp"

namespace segframe::detail {

struct table_row {
    static constexpr size_t capacity = most_pins + 8;

    slice entries[capacity]{};
    size_t size = 0;     ///< from the first entry that has text to the last
    size_t trailing = 0; ///< empty entries after those
    unsigned line = 0;
    bool tabs_separate = false; ///< each tab ends an entry, instead of padding a column
    fault error = fault::none;
};

constexpr bool is_plain(char letter) { return letter > ',' && letter < '{' && letter != '`'; }

/// Takes an entry in quotes, which are dropped, or in brackets, which stay because they mark an icon.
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

class row_reader {
  public:
    constexpr explicit row_reader(slice text) : rest_{text} {}

    constexpr size_t bytes_left() const { return rest_.size; }

    /// Skips blank lines, comments and rules; at the end, `row` is empty. With `tabs_separate`, two tabs in a
    /// row hold an empty entry.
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
                split(row, found,
                      found.punctuation             ? mode::punctuation
                      : found.tabs && tabs_separate ? mode::tabs
                                                    : mode::spaces);
            }
        }
    }

  private:
    enum class mode : uint8_t { spaces, tabs, punctuation };

    struct survey {
        slice text;
        bool punctuation = false;
        bool tabs = false; ///< after the first text, so not as indentation
        bool binary = false;
        bool content = false; ///< more than a rule such as |---|:-:|
    };

    static constexpr bool is_punctuation(char letter) {
        return letter == ',' || letter == ';' || letter == '|';
    }

    static constexpr bool is_fence(slice line) {
        skip_spaces(line, mode::spaces);
        return line.drop("```");
    }

    // Written flat: it runs for every byte, and Clang allows a constant expression a million steps.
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
            if (letter > '/' && letter < '{' && letter != ';' && letter != '[' && letter != ']' &&
                letter != ':' && letter != '=') {
                found.content = true;
            } else if (letter == '\n' || letter == '\r' || (letter == '#' && closer == '\0')) {
                break;
            } else if (static_cast<uint8_t>(letter) < 0x80) {
                note(found, letter, closer);
            }
        }
        found.text.size = end;
        while (end < rest_.size && text[end] != '\n' && text[end] != '\r') {
            ++end;
        }
        if (end + 1 < rest_.size && text[end] == '\r' && text[end + 1] == '\n') {
            ++end;
        }
        rest_ = rest_.from(smaller(end + 1, rest_.size));
        return found;
    }

    static constexpr void note(survey& found, char letter, char& closer) {
        if (static_cast<uint8_t>(letter) < ' ' && letter != '\t' && letter != '\f') {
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
            const size_t space = *text.data == ' ' ? 1 : separates(*text.data, how) ? 0 : space_at(text);
            if (space == 0) {
                return;
            }
            text.data += space;
            text.size -= space;
        }
    }

    static constexpr slice take_plain(slice& text, mode how) {
        size_t end = 0;
        size_t solid = 0;
        for (; end < text.size; ++end) {
            const char letter = text.data[end];
            const bool ordinary = letter > '/' && letter < '{' && letter != ';';
            if (!ordinary && (how == mode::spaces ? space_at(text.from(end)) != 0 : separates(letter, how))) {
                break;
            }
            solid = letter == ' ' ? solid : end + 1;
        }
        const slice entry = text.first(solid);
        text = text.from(end);
        return entry;
    }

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
