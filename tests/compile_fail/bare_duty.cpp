// error: a duty is sf::brightness
#include "program.hpp"

constexpr auto board = defaults.pwm_port(1, 50);
