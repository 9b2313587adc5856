// error: bit positions of this chip are not known.*transfer-format figure.*sf::placeholder_layout
#include <segframe/chips/bu97601.hpp>

#include "common.hpp"

using unknown = sf::bu97601<sf::duty::quarter>;
