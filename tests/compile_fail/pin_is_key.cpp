// error: gave to keys
// place: line<3>, pin_s<58>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S58 1A   1B
)");
constexpr auto board = defaults.key_rows(1);
using panel = sf::panel<chip, glass, board>;
