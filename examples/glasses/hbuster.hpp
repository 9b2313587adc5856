// A radio face with eight 13-segment cells.
#pragma once

#include <segframe/segframe.hpp>

namespace glasses {

inline constexpr auto hbuster = segframe::glass_table(R"(
# H-Buster HBD-2300MP radio face on an LC75823, 1/3 duty. Segment positions from lucas458/SC75823.
# Eight 13-segment cells with tied uprights; cell 9 is a small digit scattered over seven pins.
PIN        COM3       COM2       COM1
S1         ST         1F         1E
S2         1N         1H         1G1
S3         1D         1A         1J+1M
S4         1L         1K         1G2
S5         FILE       1B         1C
S6         9A         2F         2E
S7         2N         2H         2G1
S8         2D         2A         2J+2M
S9         2L         2K         2G2
S10        AF         2B         2C
S11        9B         3F         3E
S12        3N         3H         3G1
S13        3D         3A         3J+3M
S14        3L         3K         3G2
S15        TA         3B         3C
S16        9G         4F         4E
S17        4N         4H         4G1
S18        4D         4A         4J+4M
S19        4L         4K         4G2
S20        TP         4B         4C
S21        9C         5F         5E
S22        5N         5H         5G1
S23        5D         5A         5J+5M
S24        5L         5K         5G2
S25        CARD       5B         5C
S26        FOLDER     6F         6E
S27        6N         6H         6G1
S28        6D         6A         6J+6M
S29        6L         6K         6G2
S30        POINT      6B         6C
S31        -          7F         7E
S32        7N         7H         7G1
S33        7D         7A         7J+7M
S34        7L         7K         7G2
S35        9D         7B         7C
S36        9E         8F         8E
S37        8N         8H         8G1
S38        8D         8A         8J+8M
S39        8L         8K         8G2
S40        9F         8B         8C
S41        PENDRIVE   -          XBS
S42        PHONE      -          -
S46        FRAME      EQ         -
S49        SUBW       -          -
S52        -          LOCAL      BLUETOOTH
)");

} // namespace glasses
