// Rewrites a row of a published table into the plain form of a label and one entry under each heading. The
// last reading of a table does this, after the others have refused it.
#pragma once

#include "row_fit.hpp"

namespace segframe::detail {

/// The first and the last column of a row that name a common; `no_column` if none does.
struct common_columns {
    size_t first = no_column;
    size_t last = no_column;

    constexpr explicit common_columns(const table_row& row) {
        for (size_t column = 0; column < row.size; ++column) {
            // The quick test for the letter M saves most of the compiler's steps.
            const slice entry = row.entries[column];
            const bool may_match =
                entry.size > 3 && (entry.find('M') < entry.size || entry.find('m') < entry.size);
            if (may_match && padded_label(entry, heading::commons)) {
                first = smaller(first, column);
                last = column;
            }
        }
    }
};

/// Puts `count` copies of `entry` in place of the `removed` entries at `start`.
constexpr void replace_entries(table_row& row, size_t start, size_t removed, size_t count, slice entry) {
    const size_t kept = row.size - start - removed;
    if (start + count + kept > table_row::capacity) {
        row.error = fault::glass_too_large;
        return;
    }
    for (size_t step = 0; step < kept; ++step) {
        const size_t index = count > removed ? kept - 1 - step : step; // so that none is overwritten early
        row.entries[start + count + index] = row.entries[start + removed + index];
    }
    for (size_t index = 0; index < count; ++index) {
        row.entries[start + index] = entry;
    }
    row.size = start + count + kept;
}

/// For a datasheet that gives the glass's common pins columns of their own, with each common named on the
/// diagonal. Between spaces, the blanks around the diagonal are lost, so the row names its common once for
/// each:
///
///     PIN   1     2     3   4
///     COM1  COM1        1D  -         becomes     COM1  COM1  COM1  1D  -
constexpr void fill_common_block(const common_block& block, table_row& row) {
    if (block.place == block_place::none) {
        return;
    }
    const common_columns commons{row};
    if (commons.last == no_column) {
        return;
    }
    const slice name = row.entries[commons.last];
    if (block.place == block_place::left) {
        replace_entries(row, 0, commons.last + 1, 1 + block.width, name);
    } else if (block.place == block_place::right) {
        replace_entries(row, commons.last, 1, block.width, name);
        const bool is_named_on_the_left_too = commons.first != commons.last;
        const auto label_entries = is_named_on_the_left_too ? commons.first + 1 : 0;
        replace_entries(row, 0, label_entries, 1, name);
    } else {
        replace_entries(row, 0, 0, 1, name); // the diagonal has no blanks, but is the row's only label
    }
}

/// Cuts off notes that stand beside the rows, under no heading, as in a driver's comments:
///
///     SEG0  1D   1E  1G  1F    \ first byte, low half
///
/// A note must start with punctuation. A plain word there is more likely the last entry, in a row where a
/// name with a space was split into two entries.
class note_cutter {
  public:
    constexpr void cut(const published_header& header, table_row& row, const table_line& line,
                       const lettering& letters) {
        const size_t padding = drop_empty_entries_at_end(row);
        const size_t size_before = row.size;
        if (header.between == separator::spaces) {
            cut_code_comment(row);
        }
        const size_t start = header.end() + columns_allowed_after(header);
        if (start < row.size && is_note(header, row, start, line, letters)) {
            // A spreadsheet gives the header an empty entry above the note, so the row must keep its length.
            for (size_t column = start; column < row.size; ++column) {
                row.entries[column] = {};
            }
            follows_note_ = true;
        } else if (start == row.size && start != 0 && is_misplaced_note(row, follows_note_, letters)) {
            --row.size;
            return;
        } else {
            follows_note_ = row.size != size_before;
        }
        row.size += padding;
    }

  private:
    /// Returns how many it dropped.
    static constexpr size_t drop_empty_entries_at_end(table_row& row) {
        const size_t size_before = row.size;
        while (row.size != 0 && row.entries[row.size - 1].size == 0) {
            --row.size;
        }
        return size_before - row.size;
    }

    /// True if the entries from `start` on are a note.
    constexpr bool is_note(const published_header& header, const table_row& row, size_t start,
                           const table_line& line, const lettering& letters) const {
        const bool is_last = start + 1 == row.size;
        const bool after_frame =
            is_last && is_outside_frame(header, line) && !is_stroke_entry(row.entries[start], letters);
        const bool ends_brace = is_last && follows_note_ && row.entries[start].is("/");
        return after_frame || ends_brace || starts_with_pointer(row, start) ||
               reads_as_prose(row, start, letters);
    }

    /// True if the header ends in a bar, and the line has text after its last bar. Such a note needs no sign.
    static constexpr bool is_outside_frame(const published_header& header, const table_line& line) {
        return header.framed && line.holds(separator::bar) && !ends_in_bar(line.text);
    }

    static constexpr void cut_code_comment(table_row& row) {
        for (size_t column = 1; column < row.size; ++column) {
            if (slice entry = row.entries[column]; entry.drop("//") || entry.drop("/*")) {
                row.size = column;
            }
        }
    }

    /// True if the last entry is really a note. That happens in a row that lacks an entry. The caller removes
    /// the note, so that the row is reported as too short.
    static constexpr bool is_misplaced_note(const table_row& row, bool follows_note,
                                            const lettering& letters) {
        const size_t last = row.size - 1;
        const bool several_words = row.entries[last].find(' ') < row.entries[last].size;
        if (several_words && starts_with_pointer(row, last)) {
            return true;
        }
        return (several_words || follows_note) && reads_as_prose(row, last, letters);
    }

    /// True for a sign that can only start a note: a comment sign, a part of a brace, or an arrow before
    /// text.
    static constexpr bool starts_with_pointer(const table_row& row, size_t start) {
        slice entry = row.entries[start];
        if (entry.drop("//") || entry.drop("/*") || entry.drop("\\") || entry.drop("}")) {
            return true;
        }
        const bool arrow = entry.drop("<-") || entry.drop("<=") || entry.drop("\xE2\x86\x90");
        return arrow && (entry.size != 0 || start + 1 < row.size);
    }

    static constexpr bool starts_with_sign(slice entry) {
        const slice signs{"/(*:;=<>\\}", 10};
        return entry.size != 0 && (signs.find(*entry.data) < signs.size || dash_at(entry) != 0);
    }

    /// True if the entries from `start` on are a note that begins with punctuation such as / or -. Such a
    /// character can also be an empty entry. So the note must have lower-case letters and no stroke, and its
    /// second entry must not begin with punctuation too.
    static constexpr bool reads_as_prose(const table_row& row, size_t start, const lettering& letters) {
        if (!starts_with_sign(row.entries[start]) ||
            (start + 1 < row.size && starts_with_sign(row.entries[start + 1]))) {
            return false;
        }
        bool small_letters = false;
        for (size_t column = start; column < row.size; ++column) {
            if (is_stroke_entry(row.entries[column], letters)) {
                return false;
            }
            small_letters = small_letters || has_small_letter(row.entries[column]);
        }
        return small_letters;
    }

    /// True if the text has a lower-case letter, or a Chinese, Japanese or Korean character.
    static constexpr bool has_small_letter(slice text) {
        constexpr uint8_t first_asian_byte = 0xE3; // in UTF-8
        for (size_t index = 0; index < text.size; ++index) {
            const char letter = text.data[index];
            if (to_upper(letter) != letter || static_cast<uint8_t>(letter) >= first_asian_byte) {
                return true;
            }
        }
        return false;
    }

    bool follows_note_ = false; ///< the row above had a note
};

/// Cuts the lines below a header into rows, one after the other, and repairs them if the header says so.
class body_splitter {
  public:
    constexpr void split(const published_header& header, const table_line& line, const lettering& letters,
                         table_row& row) {
        line_splitter{line, header.between, hash_is::comment}.split(row);
        if (header.repairs && row.size != 0) {
            fill_common_block(header.block, row);
            notes_.cut(header, row, line, letters);
        }
    }

  private:
    note_cutter notes_;
};

} // namespace segframe::detail
