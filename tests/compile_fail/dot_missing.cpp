// error: a dot is missing from the table
// place: cell<1>, dot_column<2>, dot_row<1>.*named<'1', '-', '2'>
#include "common.hpp"

constexpr auto table = sf::glass_table("PIN COM1 COM2\nS1 1-1 1-3\nS2 - 1-4");
constexpr auto glass = table.dots(sf::dot_grid{2, 2}.named("{n}-{d}"));
using panel = sf::panel<chip, glass>;
