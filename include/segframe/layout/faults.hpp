// Forwards to the table of faults, for programs that include it by this path.
#pragma once

#include "../diagnostics/faults.hpp"
