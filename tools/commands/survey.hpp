// A capture without a chip: what is on the bus, and which chips it could be.
#pragma once

#include "commands.hpp"

namespace segframe::tool {

void survey(const options& given);

} // namespace segframe::tool
