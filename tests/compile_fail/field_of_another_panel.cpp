// error: belongs to another panel
#include "common.hpp"

void draw(sf::display<sf::panel<sf::bu97540<sf::duty::third>>>& lcd) { lcd.print(good::cell<1>{}, 1); }
