// error: declare the glass table constexpr
#include "common.hpp"

auto glass = good_glass;
using panel = sf::panel<chip, glass>;
