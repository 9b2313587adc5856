// The Arduino buses, on a mock core that leads to the model.
#include <map>

#include <segframe/bus/arduino_spi.hpp>

#include "support/chips.hpp"
#include "support/shifter.hpp"

namespace {

constexpr auto board = sf::settings<quarter::bu97520>{}.key_rows(1);
using panel = sf::panel<quarter::bu97520, sf::no_glass, board>;

enum header_pin : uint8_t { enable_pin = 4, clock_pin, data_pin, inhibit_pin, key_pin };

struct mock_core {
    static inline mock_core* current = nullptr;

    sf::host::bench<panel> desk;
    shifter peripheral{&desk.wires()};
    std::map<int, int> modes;
    bool spi_begun = false;

    mock_core() { current = this; }
};

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static): Arduino's own
// interface
SPIClass SPI;

void pinMode(uint8_t pin, uint8_t mode) { mock_core::current->modes[pin] = mode; }

void digitalWrite(uint8_t pin, uint8_t value) {
    using wires = sf::host::wires;
    const std::map<int, void (wires::*)(sf::level)> lines{{enable_pin, &wires::chip_enable},
                                                          {clock_pin, &wires::clock},
                                                          {data_pin, &wires::data},
                                                          {inhibit_pin, &wires::inhibit}};
    if (mock_core::current->modes[pin] == OUTPUT) {
        (mock_core::current->desk.wires().*lines.at(pin))(value == HIGH ? sf::level::high : sf::level::low);
    }
}

int digitalRead(uint8_t pin) {
    return pin == key_pin && mock_core::current->desk.wires().data_out() == sf::level::high ? HIGH : LOW;
}

// As the AVR core does, it returns at once for 1.
void delayMicroseconds(unsigned time) {
    mock_core::current->desk.wires().wait(sf::nanoseconds{time <= 1 ? 0 : time * 1000});
}

void SPIClass::begin() { mock_core::current->spi_begun = true; }
void SPIClass::endTransaction() { mock_core::current->peripheral.end(); }

void SPIClass::beginTransaction(SPISettings settings) {
    CHECK((mock_core::current->spi_begun && settings.order == MSBFIRST));
    mock_core::current->peripheral.idle =
        settings.mode == SPI_MODE0 ? sf::clock_idle::low : sf::clock_idle::high;
    mock_core::current->peripheral.begin(sf::hertz{settings.rate});
}

uint8_t SPIClass::transfer(uint8_t value) {
    mock_core::current->peripheral.transfer(value);
    return value;
}
// NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

TEST_CASE_METHOD(mock_core, "Arduino pins") {
    sf::arduino_pins pins{{enable_pin}, {clock_pin}, {data_pin}, {key_pin}};
    pins.set_up();
    CHECK(modes[key_pin] == INPUT_PULLUP);
    sf::bit_bang_bus<panel, sf::arduino_pins> bus{pins};
    check_bus(desk, bus);

    desk.chip().reset();
    const sf::arduino_inhibit inhibit{{inhibit_pin}};
    CHECK(sf::display<panel, decltype(bus)>{bus}.begin(inhibit) == sf::status::ok);
    check_inhibit(desk.chip(), inhibit);
    CHECK(desk.chip().errors() == no_errors);
}

TEST_CASE_METHOD(mock_core, "without a data-out pin there is never a request") {
    CHECK(sf::arduino_pins{{enable_pin}, {clock_pin}, {data_pin}}.data_out() == sf::level::high);
}

TEST_CASE_METHOD(mock_core, "Arduino SPI") {
    const auto check = [this](auto port) {
        port.set_up();
        sf::arduino_spi_bus<panel, decltype(port)::idle> bus{port};
        check_bus(desk, bus);
    };
    SECTION("mode 0") { check(sf::arduino_spi<>{SPI, {enable_pin}, {key_pin}}); }
    SECTION("mode 3") { check(sf::arduino_spi<sf::clock_idle::high>{SPI, {enable_pin}, {key_pin}}); }
}
