// error: list icons of one panel.*or list LEDs
#include "program.hpp"

constexpr auto both = sf::group(fuel, sf::led{1});
