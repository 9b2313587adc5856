// error: no.icon.of.this.name
#include "common.hpp"

constexpr auto fuel = good::icon("FULE");
