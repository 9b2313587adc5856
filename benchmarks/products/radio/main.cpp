// Firmware entry: two chips and the keys on one bit-banged bus.
#include "../pins.hpp"
#include "radio.hpp"
namespace sf = segframe;

namespace {
pins board_pins;
sf::bit_bang_bus<sf::shared_by<radio::front, radio::strip>, pins> wires{board_pins};
radio::shared_bus bus;
radio::front_display front_lcd{bus};
radio::strip_display strip_lcd{bus};
radio::keypad keys{bus};
radio::controls state;
} // namespace

bool radio::shared_bus::write(uint8_t address, const uint8_t* data, size_t size) {
    return wires.write(address, data, size);
}
bool radio::shared_bus::key_request() { return wires.key_request(); }
bool radio::shared_bus::read(uint8_t address, uint8_t* data, size_t size) {
    return wires.read(address, data, size);
}

radio::readings news;
volatile uint32_t ticks;

int main() {
    front_lcd.begin();
    strip_lcd.begin(board_pins);
    while (ANOTHER_PASS()) {
        const sf::milliseconds now{ticks};
        radio::handle_keys(keys, state, now);
        radio::draw_front(front_lcd, state, news, now);
        radio::draw_strip(strip_lcd, state, news, now);
        DRAWING_ENDS();
        front_lcd.flush();
        strip_lcd.flush();
    }
    return 0;
}
