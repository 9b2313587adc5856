// error: content.does.not.fit.the.field
#include "common.hpp"

constexpr auto splash = good::image{}.print(good::cell<1>{}, -1);
