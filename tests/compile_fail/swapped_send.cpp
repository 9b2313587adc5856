// error: the bus comes first
#include "program.hpp"

void slip() { sf::send(good::image{}, bus); }
