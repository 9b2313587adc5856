// One constant icon.
#include "../firmware/lumex_panel.hpp"

namespace library {
sf::display<lumex, register_bus> lcd;
constexpr auto colon = lumex::icon("COL");

OPAQUE void light() { lcd.set(colon); }
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {
hand_bu97540 frames;

OPAQUE void light() {
    if ((frames.bytes[4] & 0x08) == 0) {
        frames.bytes[4] |= 0x08;
        frames.dirty |= hand_bu97540::first_frame;
    }
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace by_hand

namespace look_up {
hand_bu97540 frames;
TABLE const uint8_t icon_positions[] = {36};

OPAQUE void light() {
    set_position(frames, fetch(icon_positions[unknown(0U)]), true, hand_bu97540::first_frame);
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace look_up

namespace nothing {
OPAQUE void light() { __asm__ volatile(""); }
} // namespace nothing

extern "C" void board_main() { measure_once<VARIANT::light, VARIANT::flush>(); }
