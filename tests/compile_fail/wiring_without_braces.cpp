// error: put the pins in braces
#include "program.hpp"

constexpr auto glass = good_glass.wired_to(1, 2);
