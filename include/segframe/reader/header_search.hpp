// Decides whether a line of a published table is its header.
//
// A line alone cannot tell. The title "Glass 401" ends in what could be a pin, and the header "Pin No. COM1
// COM2" has more words than its rows have columns. So a line is a header only if the rows below it agree:
//
// 1. Cut the line at each kind of separator that it holds, bars first and spaces last. A line that has
//    strokes is a row, not a header.
// 2. Take the commons in the line as its labels. If that fails, take the pins.
// 3. Compare the next few rows with those labels, once for each column at which the entries might start. A
//    row fits if it has an entry under each label, a pin or common of its own, and no stroke outside the
//    labels.
// 4. Keep the start column at which most rows fit. The line is a header if a row that fits has strokes. In a
//    table of only icons, every row must fit.
// 5. With pins as rows, choose the column that has the pin: see pin_column.hpp.
//
// The last reading of a table, which repairs rows, adds two steps for a line that is still no header:
//
// 6. Try the rows again with a block of columns for the glass's common pins: see row_repair.hpp.
// 7. Accept the line if the lines below it only resemble rows. The table then has errors that name the rows
//    that do not fit. Without this step, the only error would be that the table has no header.
#pragma once

#include "list_by_bit.hpp"
#include "row_sample.hpp"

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

/// True if one entry starts with two pins, as in "PIN | 1 2 3 4 | 5".
constexpr bool has_crowded_pins(const table_row& row) {
    for (size_t column = 0; column < row.size; ++column) {
        const slice entry = row.entries[column];
        const slice rest = trim(entry.from(entry.find(' ')));
        if (pin_label_of(entry.first(entry.find(' '))) && pin_label_of(rest.first(rest.find(' ')))) {
            return true;
        }
    }
    return false;
}

enum class header_kind : uint8_t {
    none,
    undecided, ///< the search has more to try
    table,
    no_row_fits, ///< a table's header, which none of the first rows fits
    list_by_bit
};

/// What the reader knows when it asks about a line.
struct search_context {
    bool repairs = false;      ///< this is the reading that repairs rows
    bool has_segments = false; ///< segments were already read, so the kind of table cannot change
    heading last_header = heading::unknown;
};

class header_search {
  public:
    /// The source must outlive the search.
    constexpr explicit header_search(const glass_source& source) : source_{&source}, rows_{source.letters} {}

    /// Starts on a line. `below` is the text after it.
    constexpr void start(const table_line& line, const line_reader& below, const search_context& context) {
        line_ = line;
        rows_.start_at(below);
        context_ = context;
        header_.repairs = context.repairs;
        attempt_ = attempt::plain;
        labels_seen_ = false;
    }

    /// Makes one attempt. Call it again while the result is `undecided`. On a wide table, all attempts
    /// together take more steps than the compiler allows at once.
    constexpr header_kind advance() {
        if (attempt_ == attempt::refine) {
            line_up(sampling::lenient);
            return header_kind::table;
        }
        bytes_split_ += line_.text.size;
        const header_kind found = try_separators();
        if (context_.repairs && attempt_ == attempt::plain && found == header_kind::table) {
            attempt_ = attempt::refine;
            return header_kind::undecided;
        }
        if (found != header_kind::none || !context_.repairs || !labels_seen_ ||
            attempt_ == attempt::no_row_fits) {
            return found;
        }
        attempt_ = static_cast<attempt>(static_cast<uint8_t>(attempt_) + 1);
        return header_kind::undecided;
    }

    /// What `advance` found, and the row that it was read from.
    constexpr const published_header& header() const { return header_; }
    constexpr const table_row& header_row() const { return header_row_; }

    /// How much text all searches have looked at so far, in bytes.
    constexpr size_t work() const { return bytes_split_ + rows_.bytes_sampled(); }

  private:
    static constexpr size_t most_words_before_a_common = 3; ///< in a row, as in "COMs PD4 COM4"

    /// In the order in which they are made. Without repairs, there is only the first.
    enum class attempt : uint8_t {
        plain,        ///< steps 1 to 5
        common_block, ///< step 6
        wrong_rows,   ///< step 7, where some rows fit
        wrong_rows_with_block,
        no_row_fits,
        refine ///< follows a `plain` that succeeds: it looks past a wrong row, so that more rows decide the
               ///< start
    };

    constexpr header_kind try_separators() {
        for (const separator how : separators_in_order) {
            if (!line_.holds(how)) {
                continue;
            }
            line_splitter{line_, how, hash_is::text}.split(header_row_);
            if (!context_.has_segments && is_bit_header(header_row_)) {
                header_.between = how;
                header_.entries_after = header_row_.size - 2;
                return header_kind::list_by_bit;
            }
            const bool only_lines_up = (how == separator::tab && has_inner_gap(header_row_)) ||
                                       (how == separator::bar && has_crowded_entry(header_row_));
            if (only_lines_up || has_strokes(header_row_, source_->letters)) {
                continue;
            }
            bool has_labels = false;
            const heading kinds[] = {heading::commons, heading::pins};
            for (const heading kind : kinds) {
                if (!header_.read(header_row_, kind, how, line_)) {
                    continue;
                }
                has_labels = true;
                labels_seen_ = true;
                if (is_worth_trying() && rows_agree()) {
                    return attempt_ == attempt::no_row_fits ? header_kind::no_row_fits : header_kind::table;
                }
            }
            if (has_labels && settles_separator(how)) {
                break;
            }
        }
        return header_kind::none;
    }

    /// True if labels between these separators rule out the later ones. A comma or semicolon may be only
    /// punctuation. In "PIN | 1 2 3 4 | 5", so may a bar, which the last reading allows for.
    constexpr bool settles_separator(separator how) const {
        return how != separator::comma && how != separator::semicolon &&
               !(context_.repairs && has_crowded_pins(header_row_));
    }

    /// False if the line is probably a title or a wrong row. The reading with repairs accepts so many rows
    /// that it could otherwise take such a line as a header.
    constexpr bool is_worth_trying() const {
        if (!context_.repairs) {
            return true;
        }
        const bool lenient = attempt_ >= attempt::wrong_rows;
        // A header of pins may follow one of commons, or the reverse, only if the earlier one gave no
        // segments, and so was really a title. Otherwise a wrong row such as "COM1 FUEL 5" would be a header.
        const bool other_kind =
            context_.last_header != heading::unknown && context_.last_header != header_.holds;
        if (other_kind && (context_.has_segments || lenient)) {
            return false;
        }
        const bool ends_in_common = header_.holds == heading::commons && !header_.has_remarks();
        return !lenient || header_.labels.size >= 2 || ends_in_common;
    }

    constexpr bool rows_agree() {
        switch (attempt_) {
        case attempt::common_block: return line_up_with_common_block(sampling::strict);
        case attempt::wrong_rows: return line_up(sampling::lenient);
        case attempt::wrong_rows_with_block: return line_up_with_common_block(sampling::lenient);
        case attempt::no_row_fits: return has_rows_that_do_not_fit();
        default: return line_up(sampling::strict);
        }
    }

    /// Takes the entries to start after the label of the first row. Returns false if no rows follow the
    /// header.
    constexpr bool has_rows_that_do_not_fit() {
        header_.first = rows_.start_after_label(header_, larger<size_t>(header_.entries_before, 1));
        header_.pin_column = header_.first - 1;
        header_.other_pin_column = no_column;
        return rows_.sample(header_, sampling::lenient).rows != 0;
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

    constexpr bool is_enough(const row_sample& found, sampling mode) const {
        if (mode == sampling::lenient) {
            return found.fitting.rows != 0;
        }
        // With repairs, nearly any line fits below a title that ends in a number.
        const bool like_title =
            context_.repairs && header_.holds == heading::pins && header_.labels.size == 1;
        return like_title ? found.strokes_fit : found.convinces();
    }

    /// Steps 3 to 5. Returns false if the rows fit at no start.
    constexpr bool line_up(sampling mode) {
        const size_t stated = header_.entries_before;
        row_sample best;
        size_t best_start = header_.first;
        for (size_t start = header_.between == separator::spaces ? 0 : stated; start <= last_likely_start();
             ++start) {
            header_.first = start;
            const row_sample found = rows_.sample(header_, mode);
            const bool as_good = found.fitting.rows == best.fitting.rows;
            const bool better = found.fitting.rows > best.fitting.rows || (as_good && start == stated);
            if (is_enough(found, mode) && better) {
                best = found;
                best_start = start;
            }
        }
        header_.first = best_start;
        if (!is_enough(best, mode)) {
            return false;
        }
        if (header_.holds == heading::commons) {
            choose_pin_column(header_, header_row_, best.fitting, *source_);
        }
        return true;
    }

    /// Step 6. The block of common pins has one column for each row. Rows that are only too short must not be
    /// mistaken for such a block. So the names of the commons must form a diagonal, or one row must name its
    /// common twice.
    constexpr bool line_up_with_common_block(sampling mode) {
        if (header_.holds != heading::pins) {
            return false;
        }
        const row_sampler::common_survey commons = rows_.survey_commons(header_.between);
        if (commons.rows < 2 || commons.rows >= header_.labels.size) {
            return false;
        }
        const bool spaced = header_.between == separator::spaces;
        header_.first = spaced ? 1 : header_.entries_before + 1;
        const bool has_blanks = spaced && (commons.named_twice || commons.staggered);
        const bool only_label = commons.column_moves && !commons.named_twice;
        // A place that this table cannot have is `none`, and is not tried.
        const common_block blocks[] = {{only_label ? block_place::anywhere : block_place::none, commons.rows},
                                       {has_blanks ? block_place::left : block_place::none, commons.rows},
                                       {has_blanks ? block_place::right : block_place::none, commons.rows}};
        for (const common_block& block : blocks) {
            header_.block = block;
            if (block.place != block_place::none && is_enough(rows_.sample(header_, mode), mode)) {
                return true;
            }
        }
        header_.block = {};
        return false;
    }

    const glass_source* source_;
    row_sampler rows_;
    search_context context_;
    table_line line_;
    attempt attempt_ = attempt::plain;
    bool labels_seen_ = false;
    size_t bytes_split_ = 0;
    published_header header_{};
    table_row header_row_{};
};

} // namespace segframe::detail
