// Reads numbers, rates and times as files and users write them. Each function returns nothing for other text.
#pragma once

#include <optional>
#include <string_view>

#include <segframe/host/model/bus_decoder.hpp>

namespace segframe::tool {

/// Times are kept within this many nanoseconds of zero (about 70 years), so that no difference overflows.
inline constexpr double longest_time = 2.2e18;

/// True if a time in nanoseconds is within that limit. False for a NaN.
inline bool is_in_range(double time) { return time >= -longest_time && time <= longest_time; }

/// Rounds a time in nanoseconds, which must be in range. It is quicker than std::llround.
inline detail::instant nearest_instant(double time) {
    return detail::instant{static_cast<int64_t>(time + (time < 0 ? -0.5 : 0.5))};
}

/// A number as a file writes it.
struct decimal {
    double value = 0;
    bool whole = true; ///< it was written with no decimal point and no exponent
};

/// Reads a number with a decimal point or comma, and an optional exponent. It is quicker than strtod, and
/// does not depend on the locale.
std::optional<decimal> decimal_in(std::string_view text);

/// Reads a rate such as "8000000", "8M", "8 MHz" or "8 MS/s", in hertz.
std::optional<double> rate_in(std::string_view text);

/// Reads the rate from a line such as "META samplerate: 10000000" or "; Sample rate: 10 MHz", in hertz.
std::optional<double> sample_rate_in(std::string_view line);

/// The nanoseconds in "S", "MS", "MICROSECONDS" and so on.
std::optional<double> time_unit_in(std::string_view name);

/// Reads a time such as "1.5" or "20 ms". The unit of a bare number is `bare_unit` nanoseconds.
std::optional<detail::instant> time_in(std::string_view text, double bare_unit);

/// A date and a time of day.
struct timestamp {
    int64_t seconds = 0;  ///< from a fixed day, in UTC
    int64_t fraction = 0; ///< in nanoseconds
};

/// Reads ISO 8601, such as "2025-03-01T12:00:00.000000125+01:00".
std::optional<timestamp> timestamp_in(std::string_view text);

} // namespace segframe::tool
