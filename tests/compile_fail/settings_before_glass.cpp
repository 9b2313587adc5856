// error: the order is sf::panel<chip, glass, settings>
#include "common.hpp"

using panel = sf::panel<chip, defaults, good_glass>;
