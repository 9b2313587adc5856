// error: take plain characters, not sf::text
#include "program.hpp"

const auto labelled = sf::number(80).prefix(sf::text{"Thé"}.unaccented());
