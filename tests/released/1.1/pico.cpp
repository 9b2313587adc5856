// Uses each name of release 1.1's Pico buses. It is compiled against the Pico SDK, and not run.
#include <segframe/bus/pico.hpp>
#include <segframe/chips/bu97520.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

using chip = sf::bu97520<sf::duty::third, sf::placeholder_layout>; // it has keys and an INH pin
constexpr auto board = sf::settings<chip>{}.key_rows(1);
using panel = sf::panel<chip, sf::no_glass, board>;
constexpr sf::clock_idle high = sf::clock_idle::high;

constexpr sf::pico_pins without_keys{{17}, {18}, {19}};
constexpr sf::pico_inhibit inhibit{sf::pico_pin{20}};
static_assert(sf::pico_pin{}.number != sf::pico_pin{0}.number && sf::pico_spi<high>::idle == high);

template <class Bus> void use(Bus& bus) {
    sf::display<panel, Bus>{bus}.begin(inhibit);
    sf::keypad<panel, Bus>{bus}.poll(sf::milliseconds{0});
}

void use_all() {
    without_keys.set_up();
    sf::pico_pins pins{{17}, {18}, {19}, {16}};
    pins.set_up();
    sf::bit_bang_bus<panel, sf::pico_pins> by_pins{pins};
    use(by_pins);

    sf::pico_spi<high> port{spi0, sf::pico_pin{17}, sf::pico_pin{18}, sf::pico_pin{19}, sf::pico_pin{16}};
    port.set_up();
    sf::pico_spi_bus<panel, high> by_spi{port};
    use(by_spi);
}
