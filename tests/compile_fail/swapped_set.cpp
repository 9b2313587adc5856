// error: set.. takes an icon
#include "program.hpp"

void slip() { lcd.set(true, fuel); }
