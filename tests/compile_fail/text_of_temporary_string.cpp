// warning: points into a temporary
#include <string>
#include <string_view>

#include "program.hpp"

#ifdef MEANT
std::string_view latest();
#else
std::string latest();
#endif

void slip() { sf::scroller title{latest(), sf::milliseconds{300}}; }
