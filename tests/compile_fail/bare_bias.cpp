// error: sf::bias::third
#include "program.hpp"

constexpr auto board = defaults.bias(3);
