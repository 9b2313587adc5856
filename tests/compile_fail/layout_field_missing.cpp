// error: a control field is missing
// place: control<'S', 'C'>
#include <segframe/chips/lc75853.hpp>

#include "common.hpp"

using namespace sf::fields;
using frames = layout<frame<display_bits<1, 42>, zeros<4>, s, k, p, dr, dd<0, 0>>,
                      frame<display_bits<43, 126>, zeros<2>, dd<0, 1>>>;
using typed = sf::lc75853_with<frames>;
