// error: first argument is the panel or the chip
#include "program.hpp"

sf::bit_bang_bus<plain_pins, good>* made;
static_assert(sizeof(*made) != 0);
