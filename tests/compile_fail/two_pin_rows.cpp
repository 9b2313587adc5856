// warning: two rows could hold the pins
// place: line<2>, other_line<1>
#include "common.hpp"

constexpr auto table = sf::glass_table("PIN 5 6\nMCU SEG1 SEG0\nCOM0 1B 1C").wired_from(1);
#ifdef MEANT
constexpr auto glass = table.pin_column(1);
#else
constexpr auto glass = table;
#endif
using panel = sf::panel<chip, glass>;
