// error: sf::milliseconds
#include "program.hpp"

void slip() { lcd.print(digit, sf::blinker{sf::milliseconds{5}}.show(4, 100U)); }
