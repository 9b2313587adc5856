// error: needs a field first
#include "common.hpp"

void draw(sf::display<good>& lcd) { lcd.print(4); }
