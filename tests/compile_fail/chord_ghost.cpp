// error: cannot tell it from a ghost
// place: key_row<6>, key_column<1>
#include "program.hpp"

using corner = sf::chord<keyed::key<5, 1>, keyed::key<6, 1>, keyed::key<6, 2>>;
static_assert(sizeof(sf::gesture_keypad<keyed, key_bus, corner>) != 0);
