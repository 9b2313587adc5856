// error: a common beyond the duty
// place: line<3>, common<5>, commons<4>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM5
    S1  1A   1B
)");
using panel = sf::panel<chip, glass>;
