// error: value != 0
#include "program.hpp"

void slip() { lcd.set(fuel, 1); }
