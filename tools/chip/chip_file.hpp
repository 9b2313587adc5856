// A layout file that defines a chip which is not shipped.
#pragma once

#include <optional>

#include <segframe/layout/resolved_chip.hpp>

#include "../common/text_input.hpp"

namespace segframe::tool {

/// Reads the chip that a layout file defines under this name. `wanted_duty` may be empty if the file has one
/// duty. Throws `failure`, with the file and line, for the first error.
///
/// The result is empty if no title has the name, or if none of its fields has a width. The name is then more
/// likely a shipped chip's, misspelt.
std::optional<detail::resolved_chip> read_own_chip(text_input& input, std::string_view name,
                                                   std::string_view wanted_duty);

} // namespace segframe::tool
