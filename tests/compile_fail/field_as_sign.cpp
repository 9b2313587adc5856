// error: sign.. takes an icon
#include "program.hpp"

void slip() { lcd.print(digit, sf::number(1).sign(digit)); }
