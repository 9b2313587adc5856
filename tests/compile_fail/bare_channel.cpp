// error: sf::led_channel
#include "program.hpp"

#include <segframe/chips/lc75805.hpp>

constexpr auto board = sf::settings<sf::lc75805<sf::duty::half>>{}.channel_duty(1, sf::brightness{2});
