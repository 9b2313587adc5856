// error: sf::hertz
#include "program.hpp"

constexpr auto board = defaults.external_clock(100000);
