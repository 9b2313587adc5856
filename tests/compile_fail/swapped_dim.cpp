// error: the order is dim
#include "program.hpp"

#include <segframe/chips/lc75805.hpp>

constexpr auto board = sf::settings<sf::lc75805<sf::duty::half>>{}.dim(sf::led_channel{1}, sf::led{2});
