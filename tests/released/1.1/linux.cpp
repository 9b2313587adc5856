// Uses each name of release 1.1's Linux bus. It is compiled, and not run, because it would open devices.
#include <segframe/bus/linux.hpp>
#include <segframe/chips/bu97520.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

using chip = sf::bu97520<sf::duty::third, sf::placeholder_layout>; // it has keys and an INH pin
constexpr auto board = sf::settings<chip>{}.key_rows(1);
using panel = sf::panel<chip, sf::no_glass, board>;
constexpr sf::clock_idle high = sf::clock_idle::high;

const char* use_all() {
    const sf::linux_wiring in_order{"spi", "gpio", sf::linux_line{25}, sf::linux_line{24},
                                    sf::linux_line{23}};
    sf::linux_wiring by_name;
    by_name.spi = in_order.spi;
    by_name.gpio = in_order.gpio;
    by_name.enable = in_order.enable;
    by_name.from_chip = sf::linux_line{};
    by_name.inhibit.offset = 23;

    static sf::linux_spi<high> port{by_name};
    sf::linux_spi_bus<panel, high> bus{port};
    if (port.set_up()) {
        sf::display<panel, decltype(bus)>{bus}.begin(port);
        sf::keypad<panel, decltype(bus)>{bus}.poll(sf::milliseconds{0});
    }
    return port.error();
}
