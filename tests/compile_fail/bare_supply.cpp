// error: sf::millivolts
#include "program.hpp"

constexpr auto board = defaults.supply(5000);
