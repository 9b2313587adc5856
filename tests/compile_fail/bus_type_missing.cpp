// error: name the bus's type too
#include "common.hpp"

any_bus bus;
sf::display<good> lcd{bus};
