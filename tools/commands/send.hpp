// The flags that only `segframe send` takes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace CLI {
class App; // NOLINT(readability-identifier-naming): it is CLI11's name
} // namespace CLI

namespace segframe::tool {

/// Where the chip is wired on this Linux board.
struct board_options {
    std::string spi_path = "/dev/spidev0.0";
    std::optional<std::string> gpio_path; ///< without it, the bus finds the chip
    uint32_t enable_line = 0;             ///< the GPIO line that is wired to CE
};

/// Adds --spi, --gpio and --ce.
void add_board_flags(CLI::App& command, board_options& board);

} // namespace segframe::tool
