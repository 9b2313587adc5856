// error: wrap the frames in a layout
#include "common.hpp"

using typed = sf::bu97540<sf::duty::quarter, sf::frame<sf::display_bits<1, 272>>>;
