// error: a dot grid runs past the last segment pin
// place: cell<15>, pin_s<73>
#include "common.hpp"

constexpr auto glass = sf::no_glass.dots(sf::dot_grid{5, 4}.cells(2, 16).from(sf::segment{1, sf::common{1}}));
using panel = sf::panel<chip, glass>;
