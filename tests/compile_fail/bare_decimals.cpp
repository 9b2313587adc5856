// error: give the places their unit
#include "common.hpp"

constexpr auto reading = sf::fixed(125, 1);
