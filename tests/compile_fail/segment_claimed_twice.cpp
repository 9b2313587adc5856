// error: belongs to two of the parts
// place: pin_s<11>, common<4>
#include "program.hpp"

constexpr auto top = good::icon("1A");
static_assert(good::covered_by<digit, fuel, top>);
