// Finds the lines of the bus among a capture's channels, by their names.
#pragma once

#include <string>
#include <vector>

#include "bus_lines.hpp"

namespace segframe::tool {

/// The names that the user gave. For an empty one, the channel is found by its usual names.
struct channel_names {
    std::string enable;
    std::string clock;
    std::string data;
    std::string data_out;
};

enum class channel_kind : uint8_t {
    logic,
    time, ///< a CSV column that holds times or sample numbers, or has no name. It is not counted as a wire
    not_logic ///< analog, a vector or a real. It cannot be a line of the bus
};

/// A signal that a file names.
struct channel {
    std::string name;
    std::string scope{}; ///< "bench.dut." in a simulator's file
    size_t signal = 0;   ///< channels with the same number are one wire
    channel_kind kind = channel_kind::logic;
};

/// Which channel carries which line.
struct line_assignment {
    std::vector<bus_lines> lines_of_channel;
    std::array<std::string, line_count> channel_of_line; ///< with its scope; empty if data-out has none

    /// Lines that no name identified, in a capture of three wires. They have the remaining wires in the
    /// file's order, so the signals must still decide which is which.
    bus_lines unnamed = 0;
};

/// The flag that gives a line this channel, as it is typed in a shell: --clock 'Channel 2'.
std::string channel_flag(size_t line, std::string_view name);

/// How clearly a row of names is the list of the bus's channels. A later value is clearer.
enum class recognition : uint8_t { none, other_name, usual_name };

/// Whether any of the channels has the name of a line. A name that the user gave counts as a usual one.
recognition recognise(const channel_names& wanted, const std::vector<channel>& channels);

/// Gives each line a channel. Throws a `failure` that starts with `place` if CE, the clock or data has none,
/// or if several fit equally well.
line_assignment find_lines(const channel_names& wanted, const std::vector<channel>& channels,
                           const std::string& place);

} // namespace segframe::tool
