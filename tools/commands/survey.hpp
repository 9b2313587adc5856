// A capture without a chip: what is on the bus, and which chips it could be.
#pragma once

#include "commands.hpp"

namespace segframe::tool {

/// Runs `decode` without --chip. Prints the addresses and lengths of the transfers, and the chips that fit
/// them.
void survey(const options& given);

} // namespace segframe::tool
