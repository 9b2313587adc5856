// error: sf::level::low
#include "program.hpp"

constexpr auto board = defaults.output_port(1, true);
