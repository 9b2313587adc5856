// What the top of a CSV capture says about its rows.
#pragma once

#include <cmath>

#include "capture.hpp"

namespace segframe::tool {

/// libsigrok 0.5 rounds the sample period down to a whole unit, and adds that up. At 24 MHz, its times are
/// 41, 82, 123 ns and so on, although samples are 41.67 ns apart. Later versions write true times, from 0.
struct period_truncation {
    double written_period = 0; ///< in the file's unit
    double true_period = 0;
    bool version_does_it = false; ///< the file names a version that is known to do this

    /// Whether a file whose first row has this time was written so. Rows may have been deleted from its
    /// start.
    bool explains(double first_time) const {
        const double periods = first_time / written_period;
        return periods == 1 || (version_does_it && periods > 1 && periods == std::floor(periods));
    }
};

/// How to read the rows of one file.
struct csv_header {
    char separator = ',';
    std::vector<bus_lines> columns; ///< the lines that each column carries
    std::optional<size_t> time_column;
    double time_unit = 1e9; ///< in nanoseconds
    std::optional<double>
        whole_unit; ///< replaces `time_unit` until a time has a fraction; for sigrok's unnamed unit
    std::optional<double> sample_rate;           ///< in hertz
    std::optional<period_truncation> truncation; ///< set if the times may suffer from it
};

/// True for the X that Saleae Logic writes for a channel that is off, or in a gap.
inline bool is_no_data(std::string_view entry) { return entry == "X" || entry == "x"; }

/// Drops the spaces and quotes around an entry.
std::string_view bare(std::string_view entry);

/// Splits a line at each separator that is outside quotes. Each entry is `bare`, and there is at least one.
std::vector<std::string> entries_of(std::string_view line, char separator);

/// How many entries are levels: 0, 1, 1.0 or X.
size_t count_levels(const std::vector<std::string>& entries);

/// A row of samples has at least this many levels: CE, the clock and data.
inline constexpr size_t fewest_levels = 3;

/// Reads past titles and comments, and leaves the input at the first row of samples.
csv_header read_csv_header(text_input& input, capture& into, std::optional<double> sample_rate);

} // namespace segframe::tool
