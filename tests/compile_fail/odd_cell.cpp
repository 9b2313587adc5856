// warning: no known kind of cell
// place: line<2>, cell<2>
#include "common.hpp"

constexpr auto table = sf::glass_table("PIN COM1 COM2\nS1 2B 2H");
#ifdef MEANT
constexpr auto glass = table.as_written();
#else
constexpr auto glass = table;
#endif
using panel = sf::panel<chip, glass>;
