// A layout file that defines a chip which is not shipped.
#pragma once

#include <optional>

#include <segframe/layout/resolved_chip.hpp>

#include "../common/text_input.hpp"

namespace segframe::tool {

/// Nothing if no title has that name, or if no field has a width, as when a shipped chip's name is misspelt.
std::optional<detail::resolved_chip> read_own_chip(text_input& input, std::string_view name,
                                                   std::string_view wanted_duty);

} // namespace segframe::tool
