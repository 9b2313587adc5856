// Finds the lines of the bus among a capture's channels.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace segframe::tool {

/// Names given by the user; empty to find the channel by its usual names.
struct channel_names {
    std::string enable;
    std::string clock;
    std::string data;
    std::string data_out;
};

struct channel {
    std::string name;
    std::string scope{}; ///< "bench.dut." in a simulator's file
    size_t signal = 0;   ///< channels with the same number are one wire
};

/// One bit for each bus line that a channel carries.
using bus_lines = uint8_t;
inline constexpr bus_lines enable_line = 1;
inline constexpr bus_lines clock_line = 2;
inline constexpr bus_lines data_line = 4;
inline constexpr bus_lines data_out_line = 8;

/// Each name is a wire of its own.
std::vector<channel> channels_named(const std::vector<std::string>& names);

/// Whether any channel is a line of the bus.
bool holds_a_line(const channel_names& wanted, const std::vector<channel>& channels);

/// The lines on each channel. Fails, naming `place`, if a line is missing or could be on two.
std::vector<bus_lines> find_lines(const channel_names& wanted, const std::vector<channel>& channels,
                                  const std::string& place);

} // namespace segframe::tool
