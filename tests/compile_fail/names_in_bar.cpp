// error: list icons of one panel
#include "program.hpp"

void slip() { sf::bar("FUEL", "LOW"); }
