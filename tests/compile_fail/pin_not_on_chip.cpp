// error: a pin that the chip lacks
// place: line<4>, pin_s<74>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S1  1A   1B
    S74 1C   1D
)");
using panel = sf::panel<chip, glass>;
