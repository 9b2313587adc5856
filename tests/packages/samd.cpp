// The Arduino SPI on a stand-in for the SAMD core. That core divides 24 MHz by a whole number, and rounds the
// divider down, so the clock can be faster than the rate that was asked for.
#define ARDUINO_ARCH_SAMD
#include <segframe/bus/arduino_spi.hpp>
#include <segframe/chips/bu97540.hpp>
#include <segframe/chips/lc75854.hpp>

namespace sf = segframe;

namespace {

uint32_t divider = 0;

/// How long the clock was low or high in the last transaction, in nanoseconds.
uint32_t phase() { return divider * 500 / 24; }

/// True if a write and a key read keep these minimum times, and waste less than a tenth of them.
template <class Chip> bool keeps(uint32_t write_phase, uint32_t read_phase) {
    sf::arduino_spi<> spi{SPI, {5}};
    sf::arduino_spi_bus<Chip> bus{spi};
    uint8_t byte = 0;
    bus.write(0, &byte, 1);
    const uint32_t in_write = phase();
    bus.read(0, &byte, 1);
    return in_write >= write_phase && in_write < write_phase * 11 / 10 && phase() >= read_phase &&
           phase() < read_phase * 11 / 10;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static): the core's
// names
SPIClass SPI;

void SPIClass::beginTransaction(SPISettings settings) { divider = 48'000'000 / (2 * settings.rate); }
uint8_t SPIClass::transfer(uint8_t value) { return value; }
void SPIClass::endTransaction() {}
void digitalWrite(uint8_t /*pin*/, uint8_t /*value*/) {}
void delayMicroseconds(unsigned /*time*/) {}
// NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

int main() {
    return keeps<sf::bu97540<sf::duty::quarter>>(160, 1600) && keeps<sf::lc75854>(160, 1500) ? 0 : 1;
}
