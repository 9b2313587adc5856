// The Lumex glass on S1 to S8 of a BU97540, so that each digit is one byte.
#pragma once

#include <glasses/lumex.hpp>
#include <segframe/chips/bu97540.hpp>

#include "by_hand.hpp"

namespace sf = segframe;

inline constexpr auto lumex_glass = glasses::lumex.wired_from(1);
using lumex = sf::panel<sf::bu97540<sf::duty::quarter>, lumex_glass>;
