// error: assign.. takes sf::packed_bits
#include "common.hpp"

void draw(sf::display<good>& lcd, const uint8_t (&bytes)[34]) { lcd.assign(bytes); }
