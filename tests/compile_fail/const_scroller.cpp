// error: a scroller remembers the time, so declare it without const
#include "program.hpp"

const sf::scroller banner{"HELLO", sf::milliseconds{500}};

void slip(sf::milliseconds now) { lcd.print(digit, banner.at(now)); }
