// The drawing that --artwork names.
#pragma once

#include "glass_file.hpp"

namespace segframe::tool {

/// Draws the screen on the SVG file at `path`. Warns if a name is in the glass table but not in the SVG, or
/// the reverse, and of each part that was left out. Throws a `failure` if the file cannot be read as SVG.
std::string draw_artwork(const std::string& path, const host::screen& shown);

} // namespace segframe::tool
