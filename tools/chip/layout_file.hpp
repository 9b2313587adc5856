// Layouts as text: docs/command.md gives the notation.
#pragma once

#include <segframe/layout/resolved_chip.hpp>

#include "../common/text_input.hpp"

namespace segframe::tool {

/// Reads the layout for a shipped chip at its duty, and gives it the checks that a C++ layout gets. Throws
/// `failure`, with the file and line, for the first error.
detail::resolved_chip read_layout(text_input& input, const chip_table& chip);

} // namespace segframe::tool
