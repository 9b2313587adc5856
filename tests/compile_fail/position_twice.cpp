// error: a position is used twice
// place: line<4>, other_line<3>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S1  1A   1B
    S1  1C   -
)");
using panel = sf::panel<chip, glass>;
