// error: a bar is set to a number of icons
#include "program.hpp"

void slip() { lcd.set(sf::bar(fuel), 0.5); }
