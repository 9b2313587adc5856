// error: takes a panel, not a chip
#include "common.hpp"

sf::display<chip, any_bus> lcd;
