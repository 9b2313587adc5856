// error: sf::milliseconds
#include "program.hpp"

void slip() { lcd.print(digit, sf::scroller{"HELLO", sf::milliseconds{5}}.at(100U)); }
