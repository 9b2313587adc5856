// error: do not enable this port
// place: value<2>
#include "common.hpp"

constexpr auto board = defaults.pwm_port(1);
using panel = sf::panel<chip, sf::no_glass, board>;
using backlight = panel::port<2>;
