// warning: most likely shares with a key row
// place: pin_s<42>
#include "common.hpp"
#include <segframe/chips/lc75853.hpp>

#ifdef MEANT
constexpr auto glass = sf::glass_table("PIN COM1\nS42 A").as_written();
#else
constexpr auto glass = sf::glass_table("PIN COM1\nS42 A");
#endif

constexpr auto board = sf::settings<sf::lc75853>{}.key_rows(6);
using radio = sf::panel<sf::lc75853, glass, board>;
