// error: duty is fifth, quarter, third or static_drive
#include "common.hpp"

using half = sf::bu97540<sf::duty::half>;
