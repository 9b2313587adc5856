// The drawing that --artwork names.
#pragma once

#include "glass_file.hpp"

namespace segframe::tool {

/// The file's drawing of this screen. Warns of names that only one side has, and of what was left out.
std::string draw_artwork(const std::string& path, const host::screen& shown);

} // namespace segframe::tool
