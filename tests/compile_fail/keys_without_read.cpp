// error: for keys, a bus needs
#include "program.hpp"

void slip() { sf::keypad<keyed, any_bus>{bus}.poll(sf::milliseconds{0}); }
