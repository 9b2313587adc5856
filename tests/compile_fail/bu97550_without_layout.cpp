// error: bit positions of this chip are not known.*transfer-format figure.*sf::placeholder_layout
#include <segframe/chips/bu97550.hpp>

#include "common.hpp"

using unknown = sf::bu97550<sf::duty::quarter>;
