// error: show.. takes an image
#include "program.hpp"

void slip() { lcd.show("HI"); }
