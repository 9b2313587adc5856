// A layout drawn as a datasheet's transfer-format figure is, in SVG.
#pragma once

#include <deque>
#include <string>

#include <segframe/layout/resolved_chip.hpp>

namespace segframe::tool {

/// Returns one SVG picture of every frame of the chips, with CE, the clock, and the name of each bit.
std::string figure_of(const std::deque<detail::resolved_chip>& chips);

} // namespace segframe::tool
