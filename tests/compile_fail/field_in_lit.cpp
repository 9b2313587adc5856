// error: lit.. takes an icon
#include "program.hpp"

void slip() { lcd.lit(digit); }
