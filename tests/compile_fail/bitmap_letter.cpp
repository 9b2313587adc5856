// error: a_bitmap_row_holds_only_hash_dot_or_space|must be initialized by a constant
#include "common.hpp"

constexpr sf::bitmap arrow{"..X..", ".###."};
