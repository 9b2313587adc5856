// error: for a field, use print
#include "program.hpp"

void slip() { lcd.set(digit); }
