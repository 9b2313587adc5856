// error: give the rate its unit
#include "common.hpp"

constexpr auto board = defaults.frame_rate(80);
using panel = sf::panel<chip, sf::no_glass, board>;
