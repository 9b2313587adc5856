// A layout drawn as a datasheet's transfer-format figure is, in SVG.
#pragma once

#include <deque>
#include <string>

#include <segframe/layout/resolved_chip.hpp>

namespace segframe::tool {

std::string figure_of(const std::deque<detail::resolved_chip>& chips);

} // namespace segframe::tool
