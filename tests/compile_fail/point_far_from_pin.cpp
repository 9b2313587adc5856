// warning: far from the strokes on its pin
// place: line<3>, cell<1>
#include "common.hpp"

constexpr auto table = sf::glass_table("PIN COM1 COM2\nS1 1B 1C\nS2 2C DOT1").read("DOT{n}", "{n}DP");
#ifdef MEANT
constexpr auto glass = table.as_written();
#else
constexpr auto glass = table;
#endif
using panel = sf::panel<chip, glass>;
