// error: sf::milliseconds
#include "program.hpp"

void slip() { sf::scroller banner{"HELLO", 300}; }
