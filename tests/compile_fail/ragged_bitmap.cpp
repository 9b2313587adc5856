// error: rows of a bitmap must all have the same length
#include "common.hpp"

constexpr sf::bitmap arrow{"..#..", ".##."};
