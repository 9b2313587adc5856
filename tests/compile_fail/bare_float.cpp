// error: say how many decimals
#include "common.hpp"

void draw(sf::display<good>& lcd) { lcd.print(good::cell<1>{}, 2.5); }
