// Layouts as text: docs/command.md gives the notation.
#pragma once

#include <segframe/core/chip_spec.hpp>

#include "text_input.hpp"

namespace segframe::tool {

/// Reads the layout for this chip and duty, and gives it the checks that a C++ layout gets.
detail::chip_spec read_layout(text_input& input, const chip_table& chip);

} // namespace segframe::tool
