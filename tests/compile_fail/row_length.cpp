// error: a row has the wrong number of entries
// place: line<3>, entries<1>, expected_entries<2>
#include "common.hpp"

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2
    S1  1A
)");
using panel = sf::panel<chip, glass>;
