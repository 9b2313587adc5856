// Compiled but not run: the Arduino and STM32 adapters, on their stand-in headers.
#include <main.h>

#include <segframe/bus/arduino_spi.hpp>
#include <segframe/bus/stm32_hal.hpp>
#include <segframe/chips/lc75854.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

inline constexpr auto board = sf::settings<sf::lc75854>{}.key_rows(4);
using panel = sf::panel<sf::lc75854, sf::no_glass, board>;

template <class Bus, class Wires> void exercise(Wires& wires) {
    wires.set_up();
    Bus wired{wires};
    sf::display<panel, Bus>{wired}.begin();
    sf::keypad<panel, Bus>{wired}.poll(sf::milliseconds{0});
}

template void exercise<sf::bit_bang_bus<panel, sf::arduino_pins>>(sf::arduino_pins&);
template void exercise<sf::bit_bang_bus<panel, sf::stm32_pins>>(sf::stm32_pins&);
template void exercise<sf::arduino_spi_bus<panel>>(sf::arduino_spi<>&);
template void exercise<sf::stm32_spi_bus<panel>>(sf::stm32_spi<>&);

// With -Wshadow, GCC warns of a constructor's parameter that has the name of one of the program's globals.
extern int bus, pins, port, lcd, keys;
extern SPI_HandleTypeDef handle;
sf::stm32_spi<> spi{handle, sf::hertz{72'000'000}, sf::stm32_pin{}};

// The start-up code of an STM32 project copies nothing into such a section.
__attribute__((section(".uncached"))) sf::stm32_dma<panel> dma{spi};

void by_dma(sf::display<panel>& screen) {
    dma.flush(screen);
    dma.on_complete(&handle);
    dma.on_error(&handle);
}
