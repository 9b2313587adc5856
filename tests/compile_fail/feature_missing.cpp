// error: this chip has no keys
#include <segframe/chips/lc75823.hpp>

#include "common.hpp"

constexpr auto board = sf::settings<sf::lc75823>{}.key_rows(1);
using panel = sf::panel<sf::lc75823, sf::no_glass, board>;
