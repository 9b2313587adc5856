// An LC75854 on a Raspberry Pi Pico: CE on GP17, CL on GP18, DI on GP19, DO on GP16. It shows HI, and then
// the row and column of each key that is pressed.
#include <pico/time.h>

#include <segframe/bus/pico.hpp>
#include <segframe/chips/lc75854.hpp>

#include "glass.hpp"

namespace sf = segframe;

using panel = sf::panel<sf::lc75854, two_digits>;
constexpr auto digits = panel::cells<1, 2>{};

int main() {
    sf::pico_spi<> port{spi0, sf::pico_pin{17}, sf::pico_pin{18}, sf::pico_pin{19}, sf::pico_pin{16}};
    port.set_up();
    sf::pico_spi_bus<panel> bus{port};
    sf::display<panel, decltype(bus)> lcd{bus};
    sf::keypad<panel, decltype(bus)> keys{bus};

    lcd.print(digits, "HI");
    lcd.begin();
    for (;;) {
        while (const sf::key_event event =
                   keys.poll(sf::milliseconds{to_ms_since_boot(get_absolute_time())})) {
            lcd.print(digits, event.key.row * 10 + event.key.column);
        }
        lcd.flush();
        sleep_ms(5);
    }
}
