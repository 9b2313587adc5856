// error: is.out.of.range
#include "common.hpp"

constexpr auto splash = good::image{}.set(sf::display_bit{273});
