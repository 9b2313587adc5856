// What is probably misread in a table that parses, and the option that would put it right.
#pragma once

#include "glass_file.hpp"

namespace segframe::tool {

struct advice {
    unsigned line = 0;
    std::string words;
    std::string in_cpp{}; ///< both are empty where no option is known to fit
    std::string on_command_line{};
};

std::vector<advice> advice_on(const glass_file& glass);

/// About reading these cells as a field.
std::vector<advice> advice_on(const glass_file& glass, detail::cell_run field);

/// On standard error.
void print_advice(const glass_file& glass, const std::vector<advice>& found);

} // namespace segframe::tool
