// error: not in the rows in use
// place: key_row<1>, key_column<3>, first_row<5>
#include "common.hpp"

constexpr auto board = defaults.key_rows(2);
using panel = sf::panel<chip, sf::no_glass, board>;
constexpr sf::key up = panel::key<1, 3>;
