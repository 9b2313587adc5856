// error: two or more different keys
#include "program.hpp"

static_assert(sizeof(sf::gesture_keypad<keyed, key_bus, sf::chord<keyed::key<5, 1>>>) != 0);
