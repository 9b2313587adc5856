// error: frame rate is out of the chip
// place: value<20>, from<48>, to<391>
#include "common.hpp"

constexpr auto board = defaults.frame_rate(sf::hertz{20});
using panel = sf::panel<chip, sf::no_glass, board>;
