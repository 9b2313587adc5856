// Every chip that the library ships, at every duty.
#pragma once

#include <vector>

#include <segframe/core/chip_spec.hpp>

namespace segframe::tool {

const std::vector<const detail::chip_spec*>& catalog();

} // namespace segframe::tool
