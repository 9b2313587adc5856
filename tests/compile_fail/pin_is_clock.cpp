// error: gave to the external clock
// place: line<3>, pin_s<73>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S73 1A   1B
)");
constexpr auto board = defaults.external_clock(sf::hertz{300000});
using panel = sf::panel<chip, glass, board>;
