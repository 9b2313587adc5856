// error: not of the stated length
// place: frame<0>, bits<258>, expected_bits<72>
#include <segframe/chips/bu97601.hpp>

#include "common.hpp"

using namespace sf::fields;
using frames =
    layout<frame<display_bits<1, 148>, km, p, fl, dr, dt, fc, oc, sc, bu, pg, ep, pf, ct, w<1, 6>, dd<0, 0>>>;
using typed = sf::bu97601<sf::duty::quarter, frames>;
