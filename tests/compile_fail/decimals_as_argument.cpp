// error: which carries its options
#include "program.hpp"

void slip() { lcd.print(digit, 1.5, 1); }
