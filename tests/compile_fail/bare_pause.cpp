// error: give the time its unit
#include "program.hpp"

void slip(sf::scroller& banner) { banner.pause(1500); }
