// error: as a literal or an array
#include "program.hpp"

constexpr const char* table = "PIN COM1";
constexpr sf::glass_table glass{table};
