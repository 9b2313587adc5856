// The rows of a CSV capture: one for each change (Saleae), or one for each sample (sigrok).
#include <cmath>

#include "../common/counted.hpp"
#include "../common/quantities.hpp"
#include "../common/strings.hpp"
#include "csv_header.hpp"

namespace segframe::tool {
namespace {

class csv_reader {
  public:
    csv_reader(text_input& input, capture& into, csv_header header)
        : input_{input}, into_{into}, header_{std::move(header)} {
        for (size_t column = 0; column < header_.columns.size(); ++column) {
            if (header_.columns[column] != 0 || column == header_.time_column) {
                needed_columns_ = column + 1;
            }
        }
    }

    void run() {
        for (std::string_view line; input_.next(line);) {
            if (repeats_last_sample(line)) {
                ++rows_;
            } else if (const std::optional<std::string> fault = take_row(line)) {
                pass_over(line, *fault);
            }
        }
    }

  private:
    /// In a file with a row for each sample, most rows equal the one before. Those need no parsing.
    bool repeats_last_sample(std::string_view line) const {
        return !last_sample_.empty() && line == last_sample_;
    }

    /// Deals with a line that is not a good row of samples. Throws unless the rest of the file can be
    /// trusted.
    void pass_over(std::string_view line, const std::string& fault) {
        if (is_filler(line)) {
            check_filler(line);
        } else if (input_.cut_short()) {
            input_.warn_at_line("the last line is cut short, and was left out");
        } else {
            throw input_.at_line("{}", fault);
        }
    }

    /// Warns, once, of a comment that matters. A spreadsheet writes #VALUE! or #### in place of a time.
    void check_filler(std::string_view line) {
        if (warned_of_comment_) {
            return;
        }
        const std::optional<double> rate = sample_rate_in(line);
        if (rate && header_.sample_rate && rate != header_.sample_rate) {
            warned_of_comment_ = true;
            input_.warn_at_line("this line gives another sample rate, which is not used");
        } else if (count_levels(entries_of(line, header_.separator)) >= fewest_levels) {
            warned_of_comment_ = true;
            input_.warn_at_line(
                "this row has levels, but starts as a comment does. It was left out, and so is any "
                "later row like it");
        }
    }

    /// True for an empty row, a comment, sigrok's notes between rows, and the fence of a pasted block.
    static bool is_filler(std::string_view line) {
        line = bare(line);
        return line.find_first_not_of(",;|\t\" ") == std::string_view::npos || starts_with(line, "; ") ||
               starts_with(line, "#") || starts_with(line, "META ") || starts_with(line, "FRAME-") ||
               starts_with(line, "```");
    }

    /// Returns the entry that starts at `position`, without spaces and quotes, and moves past its separator.
    std::string_view take_entry(std::string_view line, size_t& position) const {
        const size_t start = position;
        if (is_one_digit(line, start)) { // nearly every entry is, so this case is kept quick
            position += 2;
            return {&line[start], 1};
        }
        bool quoted = false;
        while (position < line.size() && (quoted || line[position] != header_.separator)) {
            quoted = quoted != (line[position] == '"');
            ++position;
        }
        const std::string_view entry = line.substr(start, position - start);
        ++position;
        const bool is_bare =
            !entry.empty() && detail::is_digit(entry.front()) && detail::is_digit(entry.back());
        return is_bare ? entry : bare(entry);
    }

    bool is_one_digit(std::string_view line, size_t start) const {
        return start < line.size() && detail::is_digit(line[start]) &&
               (start + 1 == line.size() || line[start + 1] == header_.separator);
    }

    /// What one row says of the lines of the bus.
    struct row_levels {
        bus_lines low = 0;
        bus_lines high = 0;
        bus_lines lost = 0;

        /// Returns false if the entry is not a level.
        bool take(bus_lines lines, std::string_view entry) {
            if (is_no_data(entry)) {
                lost |= lines;
                return true;
            }
            const double level =
                entry.size() == 1 ? entry[0] - '0' : decimal_in(entry).value_or(decimal{-1}).value;
            (level == 1 ? high : low) |= lines;
            return level == 0 || level == 1;
        }
    };

    /// Returns what is wrong with the row, in which case none of it is used.
    std::optional<std::string> take_row(std::string_view line) {
        row_levels levels;
        std::string_view time;
        size_t position = 0;
        for (size_t column = 0; column < needed_columns_; ++column) {
            if (position > line.size()) {
                return fmt::format("the row has {}, but needs {}", counted(column, "column"),
                                   needed_columns_);
            }
            const std::string_view entry = take_entry(line, position);
            const bus_lines lines = header_.columns[column];
            if (column == header_.time_column) {
                time = entry;
            } else if (lines != 0 && !levels.take(lines, entry)) {
                return fmt::format("column {} should be 0 or 1, not \"{}\"", column + 1,
                                   excerpt(to_utf8(entry)));
            }
        }
        if (has_extra_entries(line, position)) {
            return "the row has more columns than the header: with decimal commas, separate with semicolons";
        }
        if (std::optional<std::string> fault = take_time(time)) {
            return fault;
        }
        into_.lose(levels.lost);
        into_.set(levels.low, false);
        into_.set(levels.high, true);
        into_.commit(time_);
        ++rows_;
        if (!header_.time_column) {
            last_sample_.resize(line.size());
            line.copy(last_sample_.data(), line.size());
        }
        return std::nullopt;
    }

    /// True if the row has text beyond the header's last column. Empty entries there are allowed.
    bool has_extra_entries(std::string_view line, size_t position) const {
        for (size_t column = needed_columns_; position < line.size(); ++column) {
            if (!take_entry(line, position).empty() && column >= header_.columns.size()) {
                return true;
            }
        }
        return false;
    }

    /// Moves on to the row's time. Returns what is wrong with it, if anything is.
    std::optional<std::string> take_time(std::string_view text) {
        if (!header_.time_column || counting_rows_) {
            return move_to_exact(time_of_row(), text);
        }
        const std::optional<decimal> given = start_ ? std::nullopt : decimal_in(text);
        if (!given) {
            return take_timestamp(text);
        }
        if (!given->whole) {
            header_.whole_unit.reset();
        }
        if (rows_ == 0) {
            allow_for_truncation(*given);
        }
        // When sigrok converts a file whose rate it learns late, it writes 0 on every row.
        if (rows_ == 1 && given->value == 0 && time_ == detail::instant{} && header_.sample_rate) {
            start_counting_rows();
            return move_to_exact(time_of_row(), text);
        }
        return move_to_exact(given->value * header_.whole_unit.value_or(header_.time_unit) * stretch_, text);
    }

    /// In nanoseconds, if each row is one sample.
    double time_of_row() const { return static_cast<double>(rows_) * 1e9 / header_.sample_rate.value_or(1); }

    void allow_for_truncation(const decimal& first_time) {
        const std::optional<period_truncation>& truncation = header_.truncation;
        if (truncation && truncation->explains(first_time.value)) {
            stretch_ = truncation->true_period / truncation->written_period;
        }
    }

    void start_counting_rows() {
        counting_rows_ = true;
        input_.warn_at_line("the times are all 0, so rows are counted instead, and timing is not checked");
        into_.distrust_times();
    }

    static std::string too_large(std::string_view time) {
        return fmt::format("the time \"{}\" is too large", excerpt(time));
    }

    std::optional<std::string> move_to_exact(double nanoseconds, std::string_view text) {
        if (!is_in_range(nanoseconds)) {
            return too_large(text);
        }
        return move_to(nearest_instant(nanoseconds), text);
    }

    /// The form that the time must have: that of the first row.
    const char* expected_time_form() const {
        if (rows_ == 0) {
            return "a number or ISO 8601";
        }
        return start_ ? "ISO 8601" : "a number";
    }

    /// Takes a date and time of day. Such times count from the first row.
    std::optional<std::string> take_timestamp(std::string_view text) {
        const std::optional<timestamp> given = timestamp_in(text);
        if (!given || (rows_ > 0 && !start_)) {
            return fmt::format("the time should be {}, not \"{}\"", expected_time_form(),
                               excerpt(to_utf8(text)));
        }
        start_ = start_.value_or(*given);
        const int64_t seconds = given->seconds - start_->seconds;
        if (!is_in_range(static_cast<double>(seconds) * 1e9)) {
            return too_large(text);
        }
        return move_to(detail::instant{seconds * 1'000'000'000 + given->fraction - start_->fraction}, text);
    }

    std::optional<std::string> move_to(detail::instant time, std::string_view text) {
        if (rows_ > 0 && time < time_) {
            return fmt::format("the time \"{}\" is before the one above", excerpt(text));
        }
        time_ = time;
        return std::nullopt;
    }

    text_input& input_;
    capture& into_;
    csv_header header_;
    size_t needed_columns_ = 0; ///< up to the last one that is used
    uint64_t rows_ = 0;
    std::string last_sample_; ///< kept only when rows have no times
    detail::instant time_{};
    std::optional<timestamp> start_; ///< the first row's, if the times are timestamps
    double stretch_ = 1;             ///< the factor that makes the file's times true
    bool warned_of_comment_ = false;
    bool counting_rows_ = false; ///< the time column is of no use, so each row is taken as one sample
};

} // namespace

void read_csv(text_input& input, capture& into, std::optional<double> sample_rate) {
    csv_reader{input, into, read_csv_header(input, into, sample_rate)}.run();
}

} // namespace segframe::tool
