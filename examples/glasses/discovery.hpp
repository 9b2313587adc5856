// Six 14-segment cells. The table names the glass's own pins, so a panel adds the wiring.
#pragma once

#include <segframe/segframe.hpp>

namespace glasses {

inline constexpr auto discovery = segframe::glass_table(R"(
# STM32L-Discovery glass, 1/4 duty, in ST's own numbering and lettering (as the NuttX board driver lists it).
# G, M: middle left, right. J, P: upper, lower upright. H, K: upper left, right diagonal. Q, N: lower left, right diagonal.
PIN    COM3   COM2   COM1   COM0
SEG0   1N     1P     1D     1E
SEG1   1DP    1COL   1C     1M
SEG2   2N     2P     2D     2E
SEG3   2DP    2COL   2C     2M
SEG4   3N     3P     3D     3E
SEG5   3DP    3COL   3C     3M
SEG6   4N     4P     4D     4E
SEG7   4DP    4COL   4C     4M
SEG8   5N     5P     5D     5E
SEG9   BAR2   BAR3   5C     5M
SEG10  6N     6P     6D     6E
SEG11  BAR0   BAR1   6C     6M
SEG12  6J     6K     6A     6B
SEG13  6H     6Q     6F     6G
SEG14  5J     5K     5A     5B
SEG15  5H     5Q     5F     5G
SEG16  4J     4K     4A     4B
SEG17  4H     4Q     4F     4G
SEG18  3J     3K     3A     3B
SEG19  3H     3Q     3F     3G
SEG20  2J     2K     2A     2B
SEG21  2H     2Q     2F     2G
SEG22  1J     1K     1A     1B
SEG23  1H     1Q     1F     1G
)")
                                      .lettering(segframe::lettering::st());

} // namespace glasses
