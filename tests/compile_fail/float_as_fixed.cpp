// error: for a float, use sf::rounded
#include "program.hpp"

void slip() { lcd.print(digit, sf::fixed(1.5, sf::decimals{1})); }
