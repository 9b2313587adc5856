// Every chip header.
#pragma once

#include <segframe/chips/bu97520.hpp>
#include <segframe/chips/bu97540.hpp>
#include <segframe/chips/bu97550.hpp>
#include <segframe/chips/bu97601.hpp>
#include <segframe/chips/lc75805.hpp>
#include <segframe/chips/lc75823.hpp>
#include <segframe/chips/lc75824.hpp>
#include <segframe/chips/lc75826.hpp>
#include <segframe/chips/lc75847.hpp>
#include <segframe/chips/lc75853.hpp>
#include <segframe/chips/lc75854.hpp>
#include <segframe/chips/lc75874.hpp>
#include <segframe/chips/lc75883.hpp>

/// Each chip at its 1/4 duty, for tests in which the duty does not matter.
namespace quarter {
using bu97520 = segframe::bu97520<segframe::duty::quarter, segframe::placeholder_layout>;
using bu97540 = segframe::bu97540<segframe::duty::quarter>;
using bu97540_pair = segframe::bu97540_pair<segframe::duty::quarter>;
using bu97540_slave = segframe::bu97540_slave<segframe::duty::quarter>;
using bu97550 = segframe::bu97550<segframe::duty::quarter, segframe::placeholder_layout>;
using bu97601 = segframe::bu97601<segframe::duty::quarter, segframe::placeholder_layout>;
using lc75805 = segframe::lc75805<segframe::duty::quarter>;
using lc75847 = segframe::lc75847<segframe::duty::quarter>;
} // namespace quarter
