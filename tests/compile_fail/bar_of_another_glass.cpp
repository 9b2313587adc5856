// warning: belongs to another glass
#include "program.hpp"

#ifdef MEANT
using other = sf::panel<chip>;
#else
inline constexpr auto other_glass = sf::glass_table("PIN COM1\nS10 BELL");
using other = sf::panel<chip, other_glass>;
#endif

void slip(sf::display<other>& screen) { screen.set(sf::bar(fuel), 1); }
