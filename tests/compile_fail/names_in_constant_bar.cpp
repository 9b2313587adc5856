// error: list icons of one panel
#include "program.hpp"

constexpr auto gauge = sf::bar("FUEL", "LOW");
