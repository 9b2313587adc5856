// error: a blinker remembers the time, so declare it without const
#include "program.hpp"

const sf::blinker blink{sf::milliseconds{500}};

void slip(sf::milliseconds now) { lcd.set(fuel, blink.lit(now)); }
