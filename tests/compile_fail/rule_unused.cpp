// error: a rule matches no entry
// place: rule<1>
#include "common.hpp"

constexpr auto glass = good_glass.read("P{n}", "{n}DP");
using panel = sf::panel<chip, glass>;
