// error: write constexpr auto x = panel::icon
#include "program.hpp"

void slip() { lcd.set(good::icon("FUEL")); }
