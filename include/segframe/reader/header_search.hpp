// Decides whether a line of a published table is its header.
//
// A line alone cannot tell. The title "Glass 401" ends in what could be a pin, and the header "Pin No. COM1
// COM2" has more words than its rows have columns. So a line is a header only if the rows below it agree:
//
// 1. Cut the line at each kind of separator that it holds, bars first and spaces last. A line with strokes in
// it
//    is a row, and no header.
// 2. Take the commons in the line as its labels. If that fails, take the pins.
// 3. Hold the next few rows against those labels, once for each column at which the entries might start. A
// row
//    fits if it has an entry under each label, a pin or common of its own, and no stroke outside the labels.
// 4. Keep the start at which most rows fit. The line is a header if a row that fits has strokes. In a table
// of
//    only icons, every row must fit.
// 5. With pins as rows, choose the column that has the pin: see pin_column.hpp.
#pragma once

#include "list_by_bit.hpp"
#include "pin_column.hpp"
#include "row_fit.hpp"

namespace segframe::detail {

/// True if an empty entry lies between two that have text. In a header, that means that runs of tabs line the
/// columns up, as in source code, and do not separate empty entries, as in a spreadsheet.
constexpr bool has_inner_gap(const table_row& row) {
    bool text_seen = false;
    bool gap_seen = false;
    for (size_t column = 0; column < row.size; ++column) {
        const bool is_text = row.entries[column].size != 0;
        if (is_text && gap_seen) {
            return true;
        }
        gap_seen = text_seen && !is_text;
        text_seen = text_seen || is_text;
    }
    return false;
}

/// True if one entry holds several labels, as in "PIN | COM1 COM2". There, the bar only sets the labels
/// apart.
constexpr bool has_crowded_entry(const table_row& row) {
    for (size_t column = 0; column < row.size; ++column) {
        const slice entry = row.entries[column];
        const slice word = entry.first(entry.find(' '));
        const bool starts_with_label =
            word.size > 3 && (label_of(word, heading::commons) || label_of(word, heading::pins));
        if (starts_with_label &&
            trim(entry.from(word.size)).drop(to_upper(*word.data) == 'C' ? "COM" : "SEG")) {
            return true;
        }
    }
    return false;
}

enum class header_kind : uint8_t { none, table, list_by_bit };

class header_search {
  public:
    /// The source must outlive the search.
    constexpr explicit header_search(const glass_source& source) : source_{&source} {}

    /// `below` is the text after the line. A list by display bit is looked for only if `list_allowed`.
    constexpr header_kind try_line(const table_line& line, const line_reader& below, bool list_allowed) {
        below_ = below;
        for (const separator how : separators_in_order) {
            if (!line.holds(how)) {
                continue;
            }
            line_splitter{line, how, hash_is::text}.split(header_row_);
            if (list_allowed && is_bit_header(header_row_)) {
                header_.between = how;
                header_.entries_after = header_row_.size - 2;
                return header_kind::list_by_bit;
            }
            const outcome found = try_separator(line, how);
            if (found == outcome::header) {
                return header_kind::table;
            }
            // A comma or semicolon may be only punctuation. Labels between bars or tabs settle the separator.
            if (found == outcome::rows_disagree && how != separator::comma && how != separator::semicolon) {
                break;
            }
        }
        return header_kind::none;
    }

    /// What `try_line` found.
    constexpr const published_header& header() const { return header_; }

  private:
    static constexpr size_t most_sampled_rows = 8;
    static constexpr size_t most_sampled_bytes = 1500;
    static constexpr size_t most_words_before_a_common = 3; ///< in a row, as in "COMs PD4 COM4"

    enum class outcome : uint8_t { no_labels, rows_disagree, header };

    /// What the first few rows say of a header.
    struct sample {
        size_t rows = 0;
        pin_tally fitting;
        bool strokes_fit = false;

        constexpr bool convinces() const {
            return fitting.rows != 0 && (strokes_fit || fitting.rows == rows);
        }
    };

    constexpr outcome try_separator(const table_line& line, separator how) {
        const bool only_lines_up = (how == separator::tab && has_inner_gap(header_row_)) ||
                                   (how == separator::bar && has_crowded_entry(header_row_));
        if (only_lines_up || has_strokes(header_row_, source_->letters)) {
            return outcome::no_labels;
        }
        outcome found = outcome::no_labels;
        const heading kinds[] = {heading::commons, heading::pins};
        for (const heading kind : kinds) {
            if (!header_.read(header_row_, kind, how, line.text.data)) {
                continue;
            }
            if (line_up()) {
                return outcome::header;
            }
            found = outcome::rows_disagree;
        }
        return found;
    }

    /// The last column at which the entries of a row might start. Between spaces the header does not say,
    /// because "Pin No." is one column, and a row may have words above which the header has none.
    constexpr size_t last_likely_start() const {
        if (header_.between != separator::spaces) {
            return larger<size_t>(header_.entries_before, 1);
        }
        const size_t least = header_.holds == heading::pins ? most_words_before_a_common : 1;
        return smaller(larger(header_.entries_before, least), most_extra_columns);
    }

    /// Finds the column at which the entries start. Returns false if the rows fit at none.
    constexpr bool line_up() {
        const size_t stated = header_.entries_before;
        sample best;
        size_t best_start = 0;
        for (size_t start = header_.between == separator::spaces ? 0 : stated; start <= last_likely_start();
             ++start) {
            header_.first = start;
            const sample found = sample_rows();
            const bool as_good = found.fitting.rows == best.fitting.rows;
            const bool better = found.fitting.rows > best.fitting.rows || (as_good && start == stated);
            if (found.convinces() && better) {
                best = found;
                best_start = start;
            }
        }
        if (!best.convinces()) {
            return false;
        }
        header_.first = best_start;
        if (header_.holds == heading::commons) {
            choose_pin_column(header_, header_row_, best.fitting, *source_);
        }
        return true;
    }

    /// Holds the next few rows against the header. It stops at a line that could be a title or another
    /// header.
    constexpr sample sample_rows() {
        const lettering& letters = source_->letters;
        sample found;
        for (line_reader ahead = below_; wants_more(found, ahead);) {
            const table_line line = ahead.next();
            line_splitter{line, header_.between, hash_is::comment}.split(row_);
            if (line.text.size == 0 || is_common_pin_row(header_, row_, letters)) {
                continue;
            }
            const bool strokes = has_strokes(row_, letters);
            const bool fits =
                !line_up_error(header_, row_, line, letters) && find_label_column(header_, row_) != no_column;
            if (!strokes && (!fits || names_two_commons(row_))) {
                break;
            }
            ++found.rows;
            if (fits) {
                found.fitting.add(header_, row_);
                found.strokes_fit = found.strokes_fit || strokes;
            }
        }
        return found;
    }

    constexpr bool wants_more(const sample& found, const line_reader& ahead) const {
        const bool far = found.rows != 0 && below_.bytes_left() - ahead.bytes_left() >= most_sampled_bytes;
        return ahead.bytes_left() != 0 && found.rows < most_sampled_rows && !far;
    }

    const glass_source* source_;
    line_reader below_{{}};
    published_header header_{};
    table_row header_row_{};
    table_row row_{};
};

} // namespace segframe::detail
