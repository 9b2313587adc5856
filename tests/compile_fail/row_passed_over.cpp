// warning: passed over as a note
// place: line<4>
#include "common.hpp"

constexpr auto table = sf::glass_table(R"(
   // PIN COM1 COM2 COM3 COM4
   // S1  1A   1B   1C   1D
   // S1O FUEL OIL
   // S11 1E   1F   1G   -
)");
#ifdef MEANT
constexpr auto glass = table.as_written();
#else
constexpr auto glass = table;
#endif
using panel = sf::panel<chip, glass>;
