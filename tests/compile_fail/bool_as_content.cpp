// error: for a bool
#include "program.hpp"

void slip() { lcd.print(digit, true); }
