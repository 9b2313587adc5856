// error: a plain integer
#include "program.hpp"

constexpr auto board = defaults.key_rows(sf::wake_rows{2});
