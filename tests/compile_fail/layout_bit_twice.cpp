// error: a display bit is in the layout twice
// place: display_bit<42>, frame<1>
#include <segframe/chips/lc75853.hpp>

#include "common.hpp"

using namespace sf::fields;
using frames = layout<frame<display_bits<1, 42>, zeros<4>, s, k, p, sc, dr, dd<0, 0>>,
                      frame<display_bits<42, 126>, zeros<2>, dd<0, 1>>>;
using typed = sf::lc75853_with<frames>;
