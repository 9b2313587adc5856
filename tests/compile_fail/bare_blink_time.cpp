// error: sf::milliseconds
#include "program.hpp"

void slip() { sf::blinker blink{500}; }
