// error: sf::inversion::line
#include "program.hpp"

constexpr auto board = defaults.inversion(true);
