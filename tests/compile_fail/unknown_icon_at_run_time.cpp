// error: no.icon.of.this.name
#include "common.hpp"

void draw(sf::display<good>& lcd) { lcd.set(good::icon("FULE")); }
