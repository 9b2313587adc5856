// error: for an enum, a static_cast
#include "program.hpp"

void slip() { lcd.print(digit, sf::number(mode::heat)); }
