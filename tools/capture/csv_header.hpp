// What the top of a CSV capture says about its rows.
#pragma once

#include "capture.hpp"

namespace segframe::tool {

struct csv_header {
    char separator = ',';
    std::vector<bus_lines> columns;
    std::optional<size_t> time_column;
    double time_unit = 1e9;           ///< in nanoseconds
    std::optional<double> whole_unit; ///< of times without a fraction, where sigrok does not name its unit
    std::optional<double> sample_rate;
};

/// Saleae's mark for a channel that is off, or a gap.
inline bool is_no_data(std::string_view cell) { return cell == "X" || cell == "x"; }

/// Drops the spaces and quotes round a cell.
std::string_view bare(std::string_view cell);

/// Reads past titles and comments, and leaves the input at the first row of samples.
csv_header read_csv_header(text_input& input, capture& into, std::optional<double> sample_rate);

} // namespace segframe::tool
