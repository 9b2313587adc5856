// A new brightness for PWM port 1 of a BU97540.
#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

#include "../firmware/by_hand.hpp"

namespace sf = segframe;

namespace library {
using chip = sf::bu97540<sf::duty::quarter>;
constexpr auto board = sf::settings<chip>{}.pwm_port(1);
using panel = sf::panel<chip, sf::no_glass, board>;
sf::display<panel, register_bus> lcd;

OPAQUE void draw(uint8_t level) { lcd.set(panel::port<1>{}, sf::brightness{level}); }
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {
hand_bu97540 frames{1};

// W1 is the last seven bits of one byte and the first two of the next. Like the library, this also
// takes the port back from general-purpose use.
OPAQUE void draw(uint8_t level) {
    uint8_t* const bytes = frames.bytes + 55;
    unsigned held = unsigned{bytes[0]} << 8 | bytes[1];
    const unsigned change = (held ^ (unsigned{level} + (level >> 7U)) << 6) & 0x7FC0;
    if (change != 0) {
        held ^= change;
        bytes[1] = static_cast<uint8_t>(held);
        bytes[0] = static_cast<uint8_t>(held >> 8);
        frames.dirty |= 0x01;
    }
    if ((frames.bytes[37] & 0x10) != 0) {
        frames.bytes[37] &= 0xEF;
        frames.bytes[1] &= 0x7F;
        frames.dirty |= 0x0C;
    }
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace by_hand

namespace look_up {
hand_bu97540 frames{1};
TABLE const uint16_t positions[] = {449, 448, 447, 446, 445, 444, 443, 442, 441};

OPAQUE void draw(uint8_t level) {
    const unsigned code = unsigned{level} + (level >> 7U);
    for (unsigned index = 0; index < 9; ++index) {
        set_position(frames, fetch(positions[index]), (code >> index & 1) != 0, 0x01);
    }
    set_position(frames, 299, false, 0x04);
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace look_up

WORKLOAD(uint8_t, 10, 200, uint8_t{200}, uint8_t{255}, uint8_t{0})
