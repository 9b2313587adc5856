// error: sf::milliseconds
#include "program.hpp"

key_bus keys;
void slip() { sf::keypad<keyed, key_bus>{keys}.poll(100U); }
