// error: the two bounds of can_show.. are both numbers
#include "program.hpp"

constexpr bool shown = good::can_show(digit, 0, sf::clock_time{1, 0});
