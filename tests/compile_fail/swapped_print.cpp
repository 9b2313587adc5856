// error: the first argument must be a field
#include "program.hpp"

void slip() { lcd.print(4, digit); }
