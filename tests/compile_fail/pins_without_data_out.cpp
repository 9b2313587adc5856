// error: need sf::level data_out
#include "program.hpp"

plain_pins pins;
void slip() { sf::bit_bang_bus<keyed, plain_pins>{pins}.key_request(); }
