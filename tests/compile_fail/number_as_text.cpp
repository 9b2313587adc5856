// error: for a number, sf::number
#include "program.hpp"

void slip() { lcd.print(digit, sf::text{4}); }
