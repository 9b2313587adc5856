// error: a.bitmap.is.not.the.size.of.its.cell
#include "common.hpp"

#include <segframe/chips/bu97550.hpp>

using dot_chip = sf::bu97550<sf::duty::eighth, sf::placeholder_layout>;
constexpr auto plain = sf::no_glass.dots(sf::dot_grid{5, 7}.cells(1, 2).from({1, sf::common{1}}));
using panel = sf::panel<dot_chip, plain>;
constexpr auto splash = panel::image{}.print(panel::cell<1>{}, sf::bitmap{"#.", ".#"});
