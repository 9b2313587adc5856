// error: sf::contrast_step
#include "program.hpp"

void slip() { const sf::status result = lcd.contrast(6); }
