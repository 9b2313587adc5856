// warning: puts this field in a frame with another DD code
// place: control<'P', 'G'>
#include "common.hpp"
#include <segframe/chips/bu97520.hpp>

#ifdef MEANT
constexpr bool meant = true;
#else
constexpr bool meant = false;
#endif

using namespace sf::fields;
struct frames : layout<frame<display_bits<1, 72>, zeros<5>, km, p, fl, dr, dt, fc, oc, sc, bu, dd<0, 0>>,
                       frame<display_bits<73, 152>, zeros<4>, pg, pf, dd<1, 0>>,
                       frame<display_bits<153, 216>, zeros<6>, w<1, 3>, dd<0, 1>>,
                       frame<display_bits<217, 276>, zeros<10>, w<4, 6>, dd<1, 1>>> {
    static constexpr bool as_written = meant;
};
using typed = sf::bu97520<sf::duty::quarter, frames>;
