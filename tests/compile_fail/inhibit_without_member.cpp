// error: the INH pin needs
#include "program.hpp"

#include <segframe/chips/lc75805.hpp>

plain_pins pins;
void slip() { sf::display<sf::panel<sf::lc75805<sf::duty::half>>, any_bus>{bus}.begin(pins); }
