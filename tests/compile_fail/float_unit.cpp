// error: cast a float or an enum
#include "program.hpp"

constexpr sf::hertz rate{80.5};
