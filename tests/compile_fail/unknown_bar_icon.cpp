// error: has.no.icon.of.this.name
#include "program.hpp"

constexpr auto gauge = good::bar<2>("FUEL{n}");
