// error: sf::wake_rows
#include "program.hpp"

void slip() { lcd.sleep(1); }
