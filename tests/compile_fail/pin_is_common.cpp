// error: a pin that is a common
// place: line<3>, pin_s<67>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S67 1A   1B
)");
using panel = sf::panel<sf::bu97540<sf::duty::fifth>, glass>;
