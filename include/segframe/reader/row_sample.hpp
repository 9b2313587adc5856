// Looks at the first few rows below a line that may be a header.
#pragma once

#include "pin_column.hpp"
#include "row_repair.hpp"

namespace segframe::detail {

/// What the rows say of the header.
struct row_sample {
    size_t rows = 0;
    pin_tally fitting;
    bool strokes_fit = false;

    /// True if a row with strokes fits. In a table of only icons, every row must fit.
    constexpr bool convinces() const { return fitting.rows != 0 && (strokes_fit || fitting.rows == rows); }
};

/// `lenient` is for finding the header of a table whose rows are wrong, so that an error can name those rows.
enum class sampling : uint8_t { strict, lenient };

class row_sampler {
  public:
    /// The letters must outlive the sampler.
    constexpr explicit row_sampler(const lettering& letters) : letters_{&letters} {}

    /// Sets the text that follows the header.
    constexpr void start_at(const line_reader& below) { below_ = below; }

    /// How much text it has looked at so far.
    constexpr size_t bytes_sampled() const { return bytes_sampled_; }

    /// Compares the first rows with the header, and counts those that fit. It stops at a line that could be a
    /// title or another header.
    constexpr row_sample sample(const published_header& header, sampling mode) {
        row_sample found;
        body_splitter splitter;
        bool may_skip = mode == sampling::lenient;
        for (line_reader ahead = below_; wants_more(found.rows, ahead);) {
            const table_line line = ahead.next();
            bytes_sampled_ += line.text.size;
            splitter.split(header, line, *letters_, row_);
            if (line.text.size == 0 || is_common_pin_row(header, row_, *letters_)) {
                continue;
            }
            const bool labelled = find_label_column(header, row_) != no_column;
            const bool fits = labelled && !line_up_error(header, row_, line, *letters_);
            const bool strokes = has_strokes(row_, *letters_);
            const bool is_row = mode == sampling::strict ? strokes || (fits && !names_two_commons(row_))
                                                         : resembles_row(header, strokes);
            if (is_row) {
                ++found.rows;
            } else if (may_skip && !could_be_header()) {
                may_skip = false; // skip at most one line that does not look like a row
            } else {
                break;
            }
            if (is_row && fits) {
                found.fitting.add(header, row_);
                found.strokes_fit = found.strokes_fit || strokes;
            }
        }
        return found;
    }

    /// For rows that fit at no start: the column after the first label that a row has, or else `usual`.
    constexpr size_t start_after_label(const published_header& header, size_t usual) {
        line_reader ahead = below_;
        line_splitter{ahead.next_with_text(), header.between, hash_is::comment}.split(row_);
        for (size_t column = 0; column + 1 < row_.size && column <= usual; ++column) {
            if (header.row_label(row_.entries[column])) {
                return header.between == separator::spaces ? column + 1 : larger(column + 1, usual);
            }
        }
        return usual;
    }

    /// How the rows below a header of pins name their commons.
    struct common_survey {
        size_t rows = 0;
        bool named_twice = false;  ///< a row has a label, and names its common again among the entries
        bool staggered = false;    ///< the names stand at different places in their lines
        bool column_moves = false; ///< the names are in different columns
    };

    constexpr common_survey survey_commons(separator between) {
        common_survey found;
        size_t first_column = no_column;
        size_t first_offset = 0;
        for (line_reader ahead = below_; found.rows < most_rows; ++found.rows) {
            const table_line line = ahead.next_with_text();
            bytes_sampled_ += line.text.size;
            line_splitter{line, between, hash_is::comment}.split(row_);
            const common_columns commons{row_};
            if (commons.last == no_column && !has_strokes(row_, *letters_)) {
                break;
            }
            if (commons.last == no_column) {
                continue;
            }
            const auto offset = static_cast<size_t>(row_.entries[commons.last].data - line.text.data);
            if (first_column == no_column) {
                first_column = commons.last;
                first_offset = offset;
            }
            found.named_twice = found.named_twice || commons.first != commons.last;
            found.staggered = found.staggered || offset != first_offset;
            found.column_moves = found.column_moves || commons.last != first_column;
        }
        return found;
    }

  private:
    static constexpr size_t most_rows = 8;
    static constexpr size_t most_bytes = 1500; ///< bounds the compiler's steps for a wide table

    constexpr bool wants_more(size_t rows, const line_reader& ahead) const {
        const bool far = rows != 0 && below_.bytes_left() - ahead.bytes_left() >= most_bytes;
        return ahead.bytes_left() != 0 && rows < most_rows && !far;
    }

    constexpr bool names_a_common() const { return common_columns{row_}.last != no_column; }

    constexpr bool names_pins(size_t wanted) const {
        size_t count = 0;
        for (size_t column = 0; column < row_.size && count < wanted; ++column) {
            count += padded_label(row_.entries[column], heading::pins) ? 1U : 0U;
        }
        return count == wanted;
    }

    constexpr bool could_be_header() const { return names_a_common() || names_pins(2); }

    /// A title easily has numbers in it. So below a line of pins, only a line that names a common counts as a
    /// row.
    constexpr bool resembles_row(const published_header& header, bool strokes) const {
        if (header.holds == heading::pins) {
            return names_a_common() && (strokes || !names_two_commons(row_));
        }
        return strokes || (header.labels.size >= 2 && names_pins(1) && !names_a_common());
    }

    const lettering* letters_;
    line_reader below_{{}};
    table_row row_{};
    size_t bytes_sampled_ = 0;
};

} // namespace segframe::detail
