// What the command line says beside a glass table.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <segframe/glass/warnings.hpp>

namespace segframe::tool {

struct glass_options {
    std::string path;
    std::string first_pin;
    std::string wiring;
    std::string lettering = "standard";
    std::vector<std::string> rules; ///< each NAME=MEANING
    unsigned pin_column = 0;
    bool upside_down = false;
    bool mirrored = false;
    bool as_written = false;
};

/// "12", "S12" or "slave:S12".
pin pin_named(std::string_view text);

/// "1-4", "4-1" or "3".
std::optional<detail::cell_run> cells_named(std::string_view text);

/// "st", "vim878" or "a=A1,b=A2,u=G1".
lettering lettering_named(std::string_view text);

/// The text and the options must outlive the table.
glass_table with_options(std::string_view text, const glass_options& options);

} // namespace segframe::tool
