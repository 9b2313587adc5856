// error: a choice is set to an index
#include "program.hpp"

void slip() { lcd.set(sf::choice(fuel), sf::share{1, 2}); }
