// error: frame rate is out of the chip's range
#include "program.hpp"

void slip() { lcd.frame_rate<5000>(); }
