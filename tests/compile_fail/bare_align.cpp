// error: sf::align::left
#include "program.hpp"

void slip() { lcd.print(digit, sf::text{"A"}.align(1)); }
