// error: cannot.show.this.character
#include "common.hpp"

constexpr auto splash = good::image{}.print(good::cell<1>{}, "W");
