// The four lines of the bus, and their state at one moment.
#pragma once

#include <array>
#include <cstdint>

#include <segframe/host/model/bus_decoder.hpp>

namespace segframe::tool {

/// A set of lines of the bus, with one bit for each.
using bus_lines = uint8_t;
inline constexpr bus_lines enable_line = 1;
inline constexpr bus_lines clock_line = 2;
inline constexpr bus_lines data_line = 4;
inline constexpr bus_lines data_out_line = 8;

inline constexpr size_t line_count = 4;

/// The line at this place in the order CE, clock, data, data-out.
constexpr bus_lines line_at(size_t index) { return static_cast<bus_lines>(1U << index); }

/// The flag that names the channel of each line, in that order.
inline constexpr std::array<const char*, line_count> line_flags{"--ce", "--clock", "--data", "--data-out"};

/// For a decoder that is to check no timing.
inline constexpr bus_timing no_time_limits{nanoseconds{0}, nanoseconds{0}, nanoseconds{0}};

/// What a capture says of the lines at one moment.
struct line_state {
    bus_lines high = data_out_line; ///< data-out has a pull-up, so it is high unless the file says otherwise
    bus_lines seen = 0;             ///< lines that have had a level so far
    bus_lines unknown = 0;          ///< lines that have no level now; `high` keeps their last one

    /// True once CE and the clock have each had a level. Nothing can be decoded before that.
    bool can_decode() const { return (seen & enable_line) != 0 && (seen & clock_line) != 0; }

    detail::pin_levels levels() const {
        return {(high & enable_line) != 0, (high & clock_line) != 0, (high & data_line) != 0,
                (high & data_out_line) != 0};
    }

    bool operator!=(const line_state& other) const {
        return high != other.high || seen != other.seen || unknown != other.unknown;
    }
};

/// The state of the lines from this time on.
struct line_change {
    detail::instant time;
    line_state state;
};

/// Another way to connect the channels to the lines.
struct rewiring {
    /// For each line, the index of the line whose channel it takes.
    std::array<size_t, line_count> source{0, 1, 2, 3};

    /// The same state, as it is seen through this connection.
    line_state of(const line_state& state) const {
        return {moved(state.high), moved(state.seen), moved(state.unknown)};
    }

  private:
    bus_lines moved(bus_lines lines) const {
        bus_lines result = 0;
        for (size_t index = 0; index < line_count; ++index) {
            result |= (lines & line_at(source[index])) != 0 ? line_at(index) : bus_lines{0};
        }
        return result;
    }
};

} // namespace segframe::tool
