// error: a name is used twice
// place: line<4>, other_line<3>.*named<'F', 'U', 'E', 'L'>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S1  FUEL 1B
    S2  1C   FUEL
)");
using panel = sf::panel<chip, glass>;
