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
    std::vector<std::string> dots;  ///< each as `dot_grid_named` takes it
    unsigned pin_column = 0;
    bool upside_down = false;
    bool mirrored = false;
    bool as_written = false;

    /// True if there is a glass: a table, or dots that need none.
    bool given() const { return !path.empty() || !dots.empty(); }
};

/// Reads "12", "S12" or "slave:S12". Throws `failure` for anything else.
pin pin_named(std::string_view text);

/// Reads "1-4", "4-1" or "3". Returns nothing for anything else.
std::optional<detail::cell_run> cells_named(std::string_view text);

/// Reads "st", "vim878" or "a=A1,b=A2,u=G1". Throws `failure` for anything else.
lettering lettering_named(std::string_view text);

/// Reads "5x7,named={n}X{x}Y{y}" or "5x7,cells=1-10,from=S1:COM1". Throws `failure` for anything else. The
/// text must outlive the grid.
dot_grid dot_grid_named(std::string_view text);

/// The table of a text, with the options applied. The text and the options must outlive the table.
glass_table with_options(std::string_view text, const glass_options& options);

} // namespace segframe::tool
