// warning: points into a temporary
#include "program.hpp"

#ifdef MEANT
plain_pins& wired();
#else
plain_pins wired();
#endif

void slip() { sf::bit_bang_bus<good, const plain_pins>{wired()}.write(0, nullptr, 0); }
