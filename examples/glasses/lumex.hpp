// Four 7-segment digits. The table names the glass's own pins, so a panel adds the wiring.
#pragma once

#include <segframe/segframe.hpp>

namespace glasses {

inline constexpr auto lumex = segframe::glass_table(R"(
# Lumex LCD-S401M16KR, 1/4 duty, by the glass's own pin numbers (as NXP's SDK lists it)
PIN,5,6,7,8,9,10,11,12
COM0,1D,DP1,2D,DP2,3D,DP3,4D,COL
COM1,1E,1C,2E,2C,3E,3C,4E,4C
COM2,1G,1B,2G,2B,3G,3B,4G,4B
COM3,1F,1A,2F,2A,3F,3A,4F,4A
)");

} // namespace glasses
