// Uses each name of release 1.1's STM32 buses. It is compiled against a stand-in for the HAL, and not run.
#include "main.h"

#include <segframe/bus/stm32_hal.hpp>
#include <segframe/chips/lc75854.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

using panel = sf::panel<sf::lc75854>;
constexpr sf::clock_idle high = sf::clock_idle::high;

extern SPI_HandleTypeDef hspi1;

// These constructors are constexpr, so that the objects need no start-up code.
constexpr sf::stm32_pin unconnected{};
inline constexpr sf::stm32_pins constant_pins{unconnected, unconnected, unconnected};
inline constexpr sf::stm32_inhibit constant_inhibit{unconnected};
inline constexpr sf::stm32_spi<> constant_port{hspi1, sf::hertz{8'000'000}, unconnected};
static_assert(unconnected.bank == nullptr && unconnected.mask == 0 && sf::stm32_spi<high>::idle == high);

template <class Bus> void use(Bus& bus) {
    sf::display<panel, Bus>{bus}.flush();
    sf::keypad<panel, Bus>{bus}.poll(sf::milliseconds{HAL_GetTick()});
}

bool use_all() {
    const sf::stm32_pin pin{GPIOA, GPIO_PIN_4};
    sf::stm32_pins pins{pin, pin, pin, pin};
    sf::bit_bang_bus<panel, sf::stm32_pins> by_pins{pins};
    use(by_pins);

    sf::stm32_spi<high> port{hspi1, sf::hertz{72'000'000}, pin, pin, sf::milliseconds{20}};
    sf::stm32_spi_bus<panel, high> by_spi{port};
    use(by_spi);
    const HAL_StatusTypeDef result = port.result();

    const sf::stm32_inhibit inhibit{pin};
    inhibit.inhibit(sf::level::low);
    sf::stm32_inhibit::wait(sf::nanoseconds{1});

    sf::display<panel> lcd;
    sf::stm32_dma<panel, high> dma{port};
    const sf::status started = dma.flush(lcd);
    dma.on_complete(&hspi1);
    dma.on_error(&hspi1);
    return result == HAL_OK && started == sf::status::ok && dma.busy();
}
