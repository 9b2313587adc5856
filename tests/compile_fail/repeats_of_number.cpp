// error: repeats\(\) takes keys
#include "program.hpp"

void repeat(sf::gesture_keypad<keyed, key_bus>& keys) { keys.repeats(keyed::key<6, 1>, 2); }
