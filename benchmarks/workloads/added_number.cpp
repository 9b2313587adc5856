// What printing a signed 16-bit integer adds to a program that prints text. Here `nothing` is that program.
#include "../firmware/lumex_panel.hpp"

sf::display<lumex, register_bus> lcd;

OPAQUE void show_text(const char* text) {
    lcd.print(lumex::cells<1, 4>{}, text);
    lcd.flush();
}

namespace library {
OPAQUE void draw(int16_t value) { lcd.print(lumex::cells<1, 4>{}, value); }
} // namespace library

extern "C" void board_main() {
    show_text(unknown("HELO"));
    measure<static_cast<void (*)(int16_t)>(VARIANT::draw), nothing::flush, int16_t>(5678, -123);
}
