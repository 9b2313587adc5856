// error: declare the settings constexpr
#include "common.hpp"

auto board = defaults.key_rows(1);
using panel = sf::panel<chip, good_glass, board>;
