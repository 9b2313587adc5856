// error: constexpr auto x = panel::icon
#include "common.hpp"

void draw(sf::display<good>& lcd) { lcd.set("FUEL"); }
