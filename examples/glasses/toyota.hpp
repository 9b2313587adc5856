// A radio face on which hardly two cells are alike.
#pragma once

#include <segframe/segframe.hpp>

namespace glasses {

inline constexpr auto toyota = segframe::glass_table(R"(
# Toyota 86120-08010 radio face on an LC75853, 1/3 duty. Segment positions from Roger-random/Sanyo_LC75853N.
# Cells 1-7 are the main row, 8 is a half digit before the preset number 9. Cell 5 lies in two frames.
PIN      COM1     COM2     COM3
S5       SCAN     RPT      RAND
S6       D_SCAN   D_RPT    D_RAND
S7       MTL      SKIP     ST
S8       7C       7B       -
S9       7D       7G       7A
S10      7E       6C       7F
S11      6D       6G       6B
S12      6E       6F       6A
S13      5DP      TICK     5A
S14      5C       5J+5M    5B
S15      5D       5G       5F
S16      5E       4C       4A
S17      4D       4L       4B
S18      4N       4G       4H+4K
S19      4E       COLON    4F
S20      3C       MINUS    3B
S21      3D       3G       3A
S22      3E       2C       3F
S23      2D       2L       2B
S24      2N       2G       2A
S25      2E       1C       2F
S26      1D       1G       1B
S27      1E       1J+1M    1F
S28      DOLBY    TRACK    1A
S29      9D       9C       9B
S30      9E       9G       9A
S31      8C       8B       9F
S32      MD       CH       DISC
S33      CD       TRI2     TRI1
S34      DISC_IN  BAND1    BAND2
S35      AM       FM       BAND3
)");

} // namespace glasses
