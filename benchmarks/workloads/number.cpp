// A 16-bit number in four digits, right-aligned, with dashes if it does not fit. All four digits change.
#include "../firmware/lumex_panel.hpp"

namespace library {
sf::display<lumex, register_bus> lcd;

OPAQUE void draw(uint16_t value) { lcd.print(lumex::cells<1, 4>{}, value); }
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {
hand_bu97540 frames;
TABLE const uint8_t digits[] = {0xD7, 0x06, 0xE3, 0xA7, 0x36, 0xB5, 0xF5, 0x07, 0xF7, 0xB7};

OPAQUE void draw(uint16_t value) {
    uint8_t* cell = frames.bytes + 4;
    unsigned kept = *cell & 0x08U; // the last digit shares its byte with the colon
    unsigned rest = value;
    unsigned filler = 0;
    if (rest > 9999) {
        filler = 0x20;
        rest = 0;
    }
    bool digit = filler == 0;
    do {
        unsigned glyph = filler;
        if (digit) {
            const auto tenth = static_cast<unsigned>(uint32_t{rest} * 52429 >> 19);
            glyph = fetch(digits[rest - tenth * 10]);
            rest = tenth;
            digit = rest != 0;
        }
        glyph |= kept;
        kept = 0;
        if (*cell != glyph) {
            *cell = static_cast<uint8_t>(glyph);
            frames.dirty |= hand_bu97540::first_frame;
        }
    } while (--cell != frames.bytes);
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace by_hand

namespace look_up {
hand_bu97540 frames;
TABLE const uint8_t digits[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
TABLE const uint8_t positions[4][7] = {{15, 14, 13, 8, 9, 11, 10},
                                       {23, 22, 21, 16, 17, 19, 18},
                                       {31, 30, 29, 24, 25, 27, 26},
                                       {39, 38, 37, 32, 33, 35, 34}};

OPAQUE void draw(uint16_t value) {
    unsigned rest = value;
    for (unsigned cell = 4; cell-- > 0;) {
        const auto tenth = static_cast<unsigned>(uint32_t{rest} * 52429 >> 19);
        const unsigned glyph = value > 9999             ? 0x40
                               : rest != 0 || cell == 3 ? fetch(digits[rest - tenth * 10])
                                                        : 0;
        for (unsigned stroke = 0; stroke < 7; ++stroke) {
            set_position(frames, fetch(positions[cell][stroke]), (glyph >> stroke & 1) != 0,
                         hand_bu97540::first_frame);
        }
        rest = tenth;
    }
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace look_up

WORKLOAD(uint16_t, 5678, 1234, uint16_t{0}, uint16_t{0}, uint16_t{90}, uint16_t{10000})
