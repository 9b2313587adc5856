// error: sf::decimals
#include "program.hpp"

void slip() { lcd.print(digit, sf::fixed(sf::decimals{1}, 5)); }
