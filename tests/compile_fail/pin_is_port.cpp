// error: gave to a port
// place: line<3>, pin_s<2>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S2  1A   1B
)");
constexpr auto board = defaults.pwm_port(3);
using panel = sf::panel<chip, glass, board>;
