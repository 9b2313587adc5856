// error: of this same chip
#include "common.hpp"

constexpr auto board = sf::settings<sf::bu97540<sf::duty::third>>{};
using panel = sf::panel<chip, sf::no_glass, board>;
