// error: these cells belong to another panel
#include "common.hpp"

inline constexpr auto other_glass = sf::glass_table("PIN COM1 COM2\nS20 1B 1C");
constexpr good::field chosen = sf::panel<chip, other_glass>::cell<1>{};
