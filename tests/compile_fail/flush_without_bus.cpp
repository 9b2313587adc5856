// error: this display has no bus
#include "common.hpp"

void draw(sf::display<good>& lcd) { lcd.flush(); }
