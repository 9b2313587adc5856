// error: name the common
#include "program.hpp"

void slip() { lcd.set(sf::segment{10, 1}); }
