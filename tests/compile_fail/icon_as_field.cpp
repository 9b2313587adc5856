// error: for an icon, use set
#include "program.hpp"

void slip() { lcd.print(fuel, 1); }
