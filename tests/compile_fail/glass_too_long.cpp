// error: the glass table is too long
// place: bytes<19999>, to<16384>
#include "common.hpp"

constexpr char text[20000]{};
constexpr sf::glass_table glass{text};
using panel = sf::panel<chip, glass>;
