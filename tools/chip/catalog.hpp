// Every chip that the library ships, at every duty.
#pragma once

#include <vector>

#include <segframe/layout/resolved_chip.hpp>

namespace segframe::tool {

const std::vector<const detail::resolved_chip*>& catalog();

} // namespace segframe::tool
