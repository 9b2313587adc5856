// error: only one on a bus can scan keys
#include <segframe/chips/lc75854.hpp>

#include "common.hpp"

constexpr auto board = defaults.key_rows(1);
using bus = sf::shared_by<sf::panel<chip, sf::no_glass, board>, sf::panel<sf::lc75854>>;
