// warning: an icon is named like a stroke
// place: line<3>, cell<1>
#include "common.hpp"

constexpr auto table = sf::glass_table("PIN COM1 COM2\nS1 1H 1K\nS2 1I -");
#ifdef MEANT
constexpr auto glass = table.as_written();
#else
constexpr auto glass = table;
#endif
using panel = sf::panel<chip, glass>;
