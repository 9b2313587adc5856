// error: put that in a variable
#include "program.hpp"

void slip() { sf::bit_bang_bus<good, plain_pins> made{plain_pins{}}; }
