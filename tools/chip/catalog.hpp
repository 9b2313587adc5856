// Every chip that the library ships, at every duty.
#pragma once

#include <vector>

#include <segframe/layout/resolved_chip.hpp>

namespace segframe::tool {

/// One entry for each chip and duty, with the duties of one chip together. A chip whose layout is not known
/// has its placeholder.
const std::vector<const detail::resolved_chip*>& catalog();

} // namespace segframe::tool
