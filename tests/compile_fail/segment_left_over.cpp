// error: belongs to none of the parts
// place: pin_s<11>, common<1>
#include "program.hpp"

static_assert(good::covered_by<digit>);
