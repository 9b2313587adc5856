// error: master and slave must agree
// place: control<'D', 'R'>
#include "common.hpp"

using pair = sf::bu97540_pair<sf::duty::quarter>;
constexpr sf::settings<pair> board{defaults.bias(sf::bias::half), {}};
using panel = sf::panel<pair, sf::no_glass, board>;
