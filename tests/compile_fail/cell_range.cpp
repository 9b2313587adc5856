// error: the cell range is outside the glass
// place: cell<2>
#include "common.hpp"

using field = good::cells<1, 2>;
