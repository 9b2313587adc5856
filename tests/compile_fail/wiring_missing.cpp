// error: give their wiring
// place: line<3>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    7   1A   1B
)");
using panel = sf::panel<chip, glass>;
