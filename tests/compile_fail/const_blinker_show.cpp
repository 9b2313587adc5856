// error: a blinker remembers the time, so declare it without const
#include "program.hpp"

constexpr sf::blinker blink{sf::milliseconds{500}};

void slip(sf::milliseconds now) { lcd.print(digit, blink.show(4, now)); }
