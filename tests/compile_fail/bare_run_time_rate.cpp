// error: sf::hertz
#include "program.hpp"

void slip() { lcd.frame_rate(80); }
