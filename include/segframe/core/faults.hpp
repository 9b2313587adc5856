// The first release's reference names this path.
#pragma once

#include "../layout/faults.hpp"
