// error: a pin that the chip lacks
// place: line<3>, slave_pin_s<74>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    slave:S74 1A 1B
)");
using panel = sf::panel<sf::bu97540_pair<sf::duty::quarter>, glass>;
