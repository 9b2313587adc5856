// error: for an enum, print its number
#include "program.hpp"

void slip() { lcd.print(digit, mode::heat); }
