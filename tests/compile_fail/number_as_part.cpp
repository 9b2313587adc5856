// error: covered_by takes the fields, icons, groups and bars
#include "program.hpp"

constexpr int speed = 4;
static_assert(good::covered_by<digit, fuel, speed>);
