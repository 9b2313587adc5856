// warning: 12.34 would show as 1.234
// place: from<3>, to<1>
#include "common.hpp"

constexpr auto table = sf::glass_table("PIN COM1 COM2\nS1 1B DP1\nS2 2B DP2\nS3 3B -");
#ifdef MEANT
constexpr auto glass = table.as_written();
#else
constexpr auto glass = table;
#endif
using panel = sf::panel<chip, glass>;
using field = panel::cells<3, 1>;
