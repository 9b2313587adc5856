// Eight characters on the H-Buster glass, with dashes if they cannot be shown. All eight change.
#include <glasses/hbuster.hpp>
#include <segframe/chips/lc75823.hpp>

#include "../firmware/fonts.hpp"

namespace sf = segframe;

namespace library {
using panel = sf::panel<sf::lc75823, glasses::hbuster>;
sf::display<panel, register_bus> lcd;

OPAQUE void draw(const char* text) { lcd.print(panel::cells<1, 8>{}, text); }
OPAQUE void flush() { lcd.flush(); }
} // namespace library

struct hand_lc75823 {
    uint8_t dirty = 1;
    uint8_t bytes[21]{0x82, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x08};

    __attribute__((always_inline)) void flush() {
        if (dirty == 0) {
            return;
        }
        dirty = 0;
        register_bus::write(bytes[0], bytes + 1, 20);
    }
};

namespace by_hand {
hand_lc75823 frames;
TABLE constexpr auto font =
    font_for<uint16_t>({"F", "E", "N", "H", "G1", "D", "A", "JM", "L", "K", "G2", "", "B", "C"});

// A cell is 15 bits, so cell n starts 7 bits later in its two bytes than the one before, and ends in a third.
OPAQUE void draw(const char* text) {
    unsigned filler = 0;
    for (;;) {
        uint8_t* bytes = frames.bytes;
        unsigned shift = 1;
        for (; shift != 9; ++shift, bytes += 2) {
            unsigned glyph = filler;
            if (*text != '\0' && !take_glyph(text, font, glyph)) {
                break;
            }
            uint32_t held = (uint32_t{bytes[0]} << 16 | bytes[2]) | uint32_t{bytes[1]} << 8;
            const uint32_t change = (((held >> shift) ^ glyph) & 0x3FFB) << shift;
            if (change != 0) {
                held ^= change;
                bytes[2] = static_cast<uint8_t>(held);
                bytes[1] = static_cast<uint8_t>(held >> 8);
                bytes[0] = static_cast<uint8_t>(held >> 16);
                frames.dirty = 1;
            }
        }
        if (shift == 9 && *text == '\0') {
            return;
        }
        text = "";
        filler = 0x0208;
    }
}
OPAQUE void flush() { frames.flush(); }
} // namespace by_hand

namespace look_up {
hand_lc75823 frames;
TABLE constexpr auto font =
    font_for<uint16_t>({"N", "L", "K", "JM", "H", "G2", "G1", "F", "E", "D", "C", "B", "A"});
TABLE const uint8_t offsets[] = {15, 21, 22, 14, 10, 9, 13, 19, 12, 16, 18, 17, 11};

void put(unsigned cell, unsigned glyph) {
    for (unsigned stroke = 0; stroke < 13; ++stroke) {
        set_position(frames, cell * 15 + fetch(offsets[stroke]), (glyph >> stroke & 1) != 0, 1);
    }
}

OPAQUE void draw(const char* text) {
    bool good = true;
    for (unsigned cell = 0; good && cell < 8; ++cell) {
        unsigned glyph = 0;
        good = *text == '\0' || take_glyph(text, font, glyph);
        put(cell, glyph);
    }
    for (unsigned cell = 0; (!good || *text != '\0') && cell < 8; ++cell) {
        put(cell, fetch(font.items[dash_index]));
    }
}
OPAQUE void flush() { frames.flush(); }
} // namespace look_up

WORKLOAD(const char*, "TRACK 12", "FM1 RADI", "21°C", "21°C", "TOO LONG!", "OK", "A\tB")
