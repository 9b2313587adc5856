// error: a bitmap in the font fits no cell
// place: columns<3>, rows<2>
#include "common.hpp"

#include <segframe/chips/bu97550.hpp>

using dot_chip = sf::bu97550<sf::duty::eighth, sf::placeholder_layout>;
constexpr auto plain = sf::no_glass.dots(sf::dot_grid{5, 7}.cells(1, 2).from({1, sf::common{1}}));
constexpr auto glass = plain.font(sf::default_font.glyph('x', sf::bitmap{"#..", ".#."}));
using panel = sf::panel<dot_chip, glass>;
