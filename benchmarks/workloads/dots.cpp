// Ten characters of 5 by 7 dots on a BU97550, whose layout is a placeholder. All ten change. KIND is the
// duty: at `eighth` a column is in one byte, and at `seventh` the columns follow each other with no gap.
#include <segframe/chips/bu97550.hpp>

#include "../firmware/fonts.hpp"

#ifndef KIND
#define KIND eighth
#endif

namespace sf = segframe;

constexpr sf::duty duty = sf::duty::KIND;
constexpr bool eighth = duty == sf::duty::eighth;

namespace library {
constexpr auto glass =
    sf::no_glass.dots(sf::dot_grid{5, 7}.cells(1, 10).from(sf::segment{sf::pin{1}, sf::common{1}}));
using panel = sf::panel<sf::bu97550<duty, sf::placeholder_layout>, glass>;
sf::display<panel, register_bus> lcd;

OPAQUE void draw(const char* text) { lcd.print(panel::cells<1, 10>{}, text); }
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {

/// Four frames of 23 bytes, 24 bytes apart, so that the display bits of each start at an even address.
struct alignas(2) hand_bu97550 {
    uint8_t dirty = 0x0F;
    uint8_t bytes[95]{};

    constexpr hand_bu97550() {
        for (size_t frame = 0; frame < 4; ++frame) {
            bytes[frame * 24] = 0x92;
            bytes[frame * 24 + 22] = static_cast<uint8_t>(frame);
        }
        bytes[19] = 0x01;
        bytes[20] = 0xC0;
        bytes[21] = eighth ? 0x50 : 0x40;
    }
} frames;

TABLE const uint8_t order[] = {48, 72, 24, 0};

/// Five columns for each glyph, with the top row highest. At 1/8 duty the lowest bit is left for the eighth
/// common.
TABLE constexpr auto font = dot_font_columns(eighth ? 1 : 0);

constexpr size_t line_size = eighth ? 50 : 44;

/// Takes a character, or the degree sign in UTF-8, and gives its index in the font. Returns false for any
/// other.
__attribute__((always_inline)) inline bool take_index(const char*& text, unsigned& index) {
    index = static_cast<uint8_t>(*text++) - unsigned{' '};
    if (index < 95) {
        return true;
    }
    const bool is_degree = index == 0xC2 - ' ' && *text++ == '\xB0';
    index = 95;
    return is_degree;
}

/// Puts the ten characters in a line of bytes as the frames hold them, but with no frame ends between them.
/// Returns false if the text is too long, or has a character that the font lacks.
__attribute__((always_inline)) inline bool compose(uint8_t* line, const char* text, unsigned filler) {
    unsigned gathered = 0; // at 1/7 duty, the bits that do not yet fill a byte
    int spare = -8;        // how many more of them there are than 8
    for (unsigned cells_left = 10; cells_left != 0; --cells_left) {
        unsigned index = filler;
        if (*text != '\0' && !take_index(text, index)) {
            return false;
        }
        const uint8_t* column = font.items + 5 * size_t{index};
        if constexpr (eighth) {
            line[0] = fetch(column[0]);
            line[1] = fetch(column[1]);
            line[2] = fetch(column[2]);
            line[3] = fetch(column[3]);
            line[4] = fetch(column[4]);
            line += 5;
        } else {
            const uint8_t* const end = column + 5;
            do {
                gathered = gathered << 7 | fetch(*column);
                spare += 7;
                if (spare >= 0) {
                    *line++ = static_cast<uint8_t>(gathered >> spare);
                    spare -= 8;
                }
            } while (++column != end);
        }
    }
    if constexpr (!eighth) {
        // 350 bits end with 6 in the last byte. Its other two bits stay.
        *line = static_cast<uint8_t>(gathered << 2 | (frames.bytes[56] & 3U));
    }
    return *text == '\0';
}

using two_bytes __attribute__((may_alias)) = uint16_t;

OPAQUE void copy_to_frame(uint8_t* to, const uint8_t* from, size_t size, uint8_t flag) {
    unsigned changed = 0;
    do {
        size -= 2;
        two_bytes& held = *reinterpret_cast<two_bytes*>(to + size);
        const two_bytes wanted = *reinterpret_cast<const two_bytes*>(from + size);
        const unsigned change = (unsigned{held} ^ wanted) & (eighth ? 0xFEFEU : 0xFFFFU);
        held = static_cast<uint16_t>(eighth ? held ^ change : wanted);
        changed |= change;
    } while (size != 0);
    if (changed != 0) {
        frames.dirty |= flag;
    }
}

OPAQUE void draw(const char* text) {
    alignas(2) uint8_t line[line_size];
    for (unsigned filler = 0; !compose(line, text, filler); filler = dash_index) {
        text = "";
    }
    copy_to_frame(frames.bytes + 1, line, 18, 0x08);
    copy_to_frame(frames.bytes + 25, line + 18, 18, 0x04);
    copy_to_frame(frames.bytes + 49, line + 36, line_size - 36, 0x01);
}
OPAQUE void flush() { flush_by_hand<22>(frames, order); }
} // namespace by_hand

WORKLOAD(const char*, "Bake 180°C", "12:45 left", "21°C", "21°C", "Far too long", "OK", "A\tB")
