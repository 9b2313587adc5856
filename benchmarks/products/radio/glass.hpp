// Car radio: the two glasses, the keys, and the names that the application draws with. It uses only what
// release 1.1 has.
#pragma once
#include <segframe/chips/lc75823.hpp>
#include <segframe/chips/lc75854.hpp>
#include <segframe/segframe.hpp>

namespace radio {
namespace sf = segframe;

// The front panel. Cells 1-8 are text: 1-4 have 13 segments, 5-8 have 14, and 6 and 7 a point. Cell 9 is the
// preset.
inline constexpr auto front_glass = sf::glass_table(R"(
    PIN  COM1   COM2   COM3   COM4
    S1   FM     1F     1E     AM
    S2   1H     1G1    1N     1D
    S3   1A     1J+1M  1G2    1L
    S4   1K     1B     1C     -
    S5   STEREO 2F     2E     MUTE
    S6   2H     2G1    2N     2D
    S7   2A     2J+2M  2G2    2L
    S8   2K     2B     2C     -
    S9   TRACK  3F     3E     -
    S10  3H     3G1    3N     3D
    S11  3A     3J+3M  3G2    3L
    S12  3K     3B     3C     -
    S13  -      4F     4E     -
    S14  4H     4G1    4N     4D
    S15  4A     4J+4M  4G2    4L
    S16  4K     4B     4C     -
    S17  -      5F     5E     5M
    S18  5H     5G1    5N     5D
    S19  5A     5J     5G2    5L
    S20  5K     5B     5C     -
    S21  -      6F     6E     6M
    S22  6H     6G1    6N     6D
    S23  6A     6J     6G2    6L
    S24  6K     6B     6C     6DP
    S25  -      7F     7E     7M
    S26  7H     7G1    7N     7D
    S27  7A     7J     7G2    7L
    S28  7K     7B     7C     7DP
    S29  MHZ    8F     8E     8M
    S30  8H     8G1    8N     8D
    S31  8A     8J     8G2    8L
    S32  8K     8B     8C     KHZ
    S33  9F     9G     9E     9D
    S34  9A     9B     9C     PRESET
    S35  VOL1   VOL2   VOL3   VOL4
    S36  VOL8   VOL7   VOL6   VOL5
    S37  VOL9   VOL10  -      -
)");

using front_chip = sf::lc75854;
inline constexpr auto front_board = sf::settings<front_chip>{}.key_rows(4);
using front = sf::panel<front_chip, front_glass, front_board>;

inline constexpr auto line = front::cells<1, 8>{};
inline constexpr auto label = front::cells<1, 3>{};
inline constexpr auto figure = front::cells<4, 8>{};
inline constexpr auto preset = front::cell<9>{};

inline constexpr auto band_icons = sf::choice(front::icon("FM"), front::icon("AM"), front::icon("TRACK"));
inline constexpr auto megahertz = front::icon("MHZ");
inline constexpr auto kilohertz = front::icon("KHZ");
inline constexpr auto stereo_icon = front::icon("STEREO");
inline constexpr auto mute_icon = front::icon("MUTE");
inline constexpr auto preset_icon = front::icon("PRESET");
inline constexpr auto volume_bar = sf::bar(
    front::icon("VOL1"), front::icon("VOL2"), front::icon("VOL3"), front::icon("VOL4"), front::icon("VOL5"),
    front::icon("VOL6"), front::icon("VOL7"), front::icon("VOL8"), front::icon("VOL9"), front::icon("VOL10"));

inline constexpr sf::key power = front::key<3, 1>;
inline constexpr sf::key source = front::key<3, 2>;
inline constexpr sf::key louder = front::key<4, 1>;
inline constexpr sf::key quieter = front::key<4, 2>;
inline constexpr sf::key forward = front::key<5, 3>;
inline constexpr sf::key back = front::key<5, 4>;
inline constexpr uint8_t preset_row = 6;
using mute_chord = sf::chord<louder, quieter>;

// The strip on top of the dashboard. Cells 1-4 are the clock, 5-6 the air outside, and 7-8 the air inside.
inline constexpr auto strip_glass = sf::glass_table(R"(
    PIN  COM1   COM2         COM3
    S1   1B     1A+1D+1E+1G  1C
    S2   2F     2E           ALARM
    S3   2A     2G           2D
    S4   2B     2C           2COL
    S5   3F     3E           -
    S6   3A     3G           3D
    S7   3B     3C           -
    S8   4F     4E           -
    S9   4A     4G           4D
    S10  4B     4C           ICE
    S11  5F     5E           MINUS
    S12  5A     5G           5D
    S13  5B     5C           -
    S14  6F     6E           -
    S15  6A     6G           6D
    S16  6B     6C           OUTHALF
    S17  7F     7E           CELSIUS
    S18  7A     7G           7D
    S19  7B     7C           -
    S20  8F     8E           -
    S21  8A     8G           8D
    S22  8B     8C           INHALF
)");

using strip = sf::panel<sf::lc75823, strip_glass>;

inline constexpr auto clock = strip::cells<1, 4>{};
inline constexpr auto outside = strip::cells<5, 6>{};
inline constexpr auto inside = strip::cells<7, 8>{};

inline constexpr auto minus = strip::icon("MINUS");
inline constexpr auto outside_half = strip::icon("OUTHALF");
inline constexpr auto inside_half = strip::icon("INHALF");
inline constexpr auto celsius = strip::icon("CELSIUS");
inline constexpr auto ice = strip::icon("ICE");
inline constexpr auto alarm = strip::icon("ALARM");

// Both chips are on the same wires. main.cpp defines these calls.
struct shared_bus {
    static constexpr sf::clock_idle idle = sf::clock_idle::low;
    bool write(uint8_t address, const uint8_t* data, size_t size);
    bool key_request();
    bool read(uint8_t address, uint8_t* data, size_t size);
};

using front_display = sf::display<front, shared_bus>;
using strip_display = sf::display<strip, shared_bus>;
using keypad = sf::gesture_keypad<front, shared_bus, mute_chord>;
} // namespace radio
