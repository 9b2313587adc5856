// error: another number of duty steps
#include "program.hpp"

void slip() { lcd.pwm_rate<4600>(); }
