// error: at least 2.5 V
// place: value<9>, lcd_millivolts<2325>
#include "common.hpp"

constexpr auto board = defaults.supply(sf::millivolts{3000}).contrast(sf::contrast_step{9});
using panel = sf::panel<chip, sf::no_glass, board>;
