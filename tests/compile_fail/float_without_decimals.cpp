// error: sf::decimals
#include "program.hpp"

void slip() { lcd.print(digit, sf::rounded(1.5)); }
