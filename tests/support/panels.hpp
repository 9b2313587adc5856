// Panels that several test files draw on.
#pragma once

#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

namespace meter {

// Cells 1 to 21 are plain digits with points. 22 is a half digit, and 23 to 25 follow it, with no point
// after 24. 26 to 29 are a clock.
inline constexpr auto glass = segframe::glass_table(R"(
    PIN   COM1  COM2  COM3  COM4
    S1    1D    1E    1G    1F
    S2    1DP   1C    1B    1A
    S3    2D    2E    2G    2F
    S4    2DP   2C    2B    2A
    S5    3D    3E    3G    3F
    S6    3DP   3C    3B    3A
    S7    4D    4E    4G    4F
    S8    4DP   4C    4B    4A
    S9    5D    5E    5G    5F
    S10   5DP   5C    5B    5A
    S11   6D    6E    6G    6F
    S12   6DP   6C    6B    6A
    S13   7D    7E    7G    7F
    S14   7DP   7C    7B    7A
    S15   8D    8E    8G    8F
    S16   8DP   8C    8B    8A
    S17   9D    9E    9G    9F
    S18   9DP   9C    9B    9A
    S19   10D   10E   10G   10F
    S20   10DP  10C   10B   10A
    S21   11D   11E   11G   11F
    S22   11DP  11C   11B   11A
    S23   12D   12E   12G   12F
    S24   12DP  12C   12B   12A
    S25   13D   13E   13G   13F
    S26   13DP  13C   13B   13A
    S27   14D   14E   14G   14F
    S28   14DP  14C   14B   14A
    S29   15D   15E   15G   15F
    S30   15DP  15C   15B   15A
    S31   16D   16E   16G   16F
    S32   16DP  16C   16B   16A
    S33   17D   17E   17G   17F
    S34   17DP  17C   17B   17A
    S35   18D   18E   18G   18F
    S36   18DP  18C   18B   18A
    S37   19D   19E   19G   19F
    S38   19DP  19C   19B   19A
    S39   20D   20E   20G   20F
    S40   20DP  20C   20B   20A
    S41   21D   21E   21G   21F
    S42   21DP  21C   21B   21A
    S43   LOW   22B   22C   BELL
    S44   23D   23E   23G   23F
    S45   23DP  23C   23B   23A
    S46   24D   24E   24G   24F
    S47   FUEL  24C   24B   24A
    S48   25D   25E   25G   25F
    S49   OIL   25C   25B   25A
    S50   26D   26E   26G   26F
    S51   -     26C   26B   26A
    S52   27D   27E   27G   27F
    S53   27COL 27C   27B   27A
    S54   28D   28E   28G   28F
    S55   -     28C   28B   28A
    S56   29D   29E   29G   29F
    S57   29COL 29C   29B   29A
    S58   30D   30E   30G   30F
    S59   -     30C   30B   30A
    S60   31D   31E   31G   31F
    S61   -     31C   31B   31A
)");

using panel = segframe::panel<segframe::bu97540<segframe::duty::quarter>, glass>;

template <size_t Count> inline constexpr auto digits = panel::cells<1, Count>{};
inline constexpr auto half_and_three = panel::cells<22, 25>{};
inline constexpr auto clock = panel::cells<26, 29>{};
inline constexpr auto long_clock = panel::cells<26, 31>{};

// A half digit and two digits, with a font that has characters beyond ASCII.
inline constexpr auto small_glass =
    segframe::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S1   1DP   1C    1B    -
    S2   2D    2E    2G    2F
    S3   -     2C    2B    2A
    S4   3D    3E    3G    3F
    S5   -     3C    3B    3A
)")
        .font(segframe::default_font.glyph("µ", "BEFG").glyph("🔋", "AD").glyph("7", "ABCF"));
using small = segframe::panel<segframe::bu97540<segframe::duty::quarter>, small_glass>;

} // namespace meter
