// error: write raw bits as a string
#include "common.hpp"

constexpr auto board = defaults.raw(sf::fields::dt{}, 2);
using panel = sf::panel<chip, sf::no_glass, board>;
