// The one-icon program, with the constant word "Err" in a field as well.
#include "../firmware/lumex_panel.hpp"

namespace library {
sf::display<lumex, register_bus> lcd;
constexpr auto colon = lumex::icon("COL");
constexpr auto digits = lumex::cells<1, 4>{};
constexpr auto error = lumex::image{}.print(digits, "Err");

OPAQUE void light() {
    lcd.set(colon);
    lcd.show<error>(digits);
}
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {
hand_bu97540 frames;

OPAQUE void light() {
    uint8_t* const bytes = frames.bytes;
    if (bytes[1] != 0xF1 || bytes[2] != 0x60 || bytes[3] != 0x60 || bytes[4] != 0x08) {
        bytes[1] = 0xF1;
        bytes[2] = 0x60;
        bytes[3] = 0x60;
        bytes[4] = 0x08;
        frames.dirty |= hand_bu97540::first_frame;
    }
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace by_hand

namespace nothing {
OPAQUE void light() { __asm__ volatile(""); }
} // namespace nothing

extern "C" void board_main() { measure_once<VARIANT::light, VARIANT::flush>(); }
