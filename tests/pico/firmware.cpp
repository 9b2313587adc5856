// What the example does, by the other routes: plain pins, or SPI in mode 3, each with INH on GP20.
#include <pico/time.h>

#include <segframe/bus/pico.hpp>

#include "with_inhibit.hpp"

namespace sf = segframe;

int main() {
#ifdef ON_PINS
    sf::pico_pins port{{17}, {18}, {19}, {16}};
    sf::bit_bang_bus<inhibited_panel, sf::pico_pins> bus{port};
#else
    sf::pico_spi<sf::clock_idle::high> port{spi0, {17}, {18}, {19}, {16}};
    sf::pico_spi_bus<inhibited_panel, sf::clock_idle::high> bus{port};
#endif
    port.set_up();
    sf::display<inhibited_panel, decltype(bus)> lcd{bus};
    sf::keypad<inhibited_panel, decltype(bus)> keys{bus};
    const sf::pico_inhibit inhibit{{20}};

    constexpr auto digits = inhibited_panel::cells<1, 2>{};
    lcd.print(digits, "HI");
    lcd.begin(inhibit);
    for (;;) {
        while (const sf::key_event event =
                   keys.poll(sf::milliseconds{to_ms_since_boot(get_absolute_time())})) {
            lcd.print(digits, event.key.row * 10 + event.key.column);
        }
        lcd.flush();
        sleep_ms(5);
    }
}
