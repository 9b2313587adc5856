// Firmware entry: a bit-banged bus on memory-mapped pins.
#include "../pins.hpp"
#include "screens.hpp"
namespace sf = segframe;

namespace {
pins board_pins;
sf::bit_bang_bus<cluster::panel, pins> wires{board_pins};
cluster::lcd_bus bus;
cluster::display lcd{bus};
} // namespace

bool cluster::lcd_bus::write(uint8_t address, const uint8_t* data, size_t size) {
    return wires.write(address, data, size);
}

cluster::vehicle bike;
cluster::edit editing;
volatile bool in_settings;
volatile uint32_t ticks;

int main() {
    lcd.begin(board_pins);
    while (cluster::draw_sweep(lcd, sf::milliseconds{ticks})) {
        lcd.flush();
        ADVANCE_TIME();
    }
    while (ANOTHER_PASS()) {
        const sf::milliseconds now{ticks};
        if (in_settings) {
            cluster::draw_settings(lcd, bike, editing, now);
        } else {
            cluster::draw_riding(lcd, bike, now);
        }
        cluster::draw_lamps(lcd, bike, now);
        DRAWING_ENDS();
        lcd.refresh_next();
    }
    return 0;
}
