// The Arduino SPI port on a stand-in for the ESP32 3.x core, where a pin has one owner: `pinMode` takes it
// from the SPI, and `digitalWrite` and `digitalRead` do nothing on a pin that is not theirs.
#define ARDUINO_ARCH_ESP32
#include <segframe/bus/arduino_spi.hpp>

namespace sf = segframe;

namespace {

enum class owner : uint8_t { nobody, gpio, spi };

struct pad {
    owner held_by = owner::nobody;
    bool high = true;
};

constexpr uint8_t enable_pin = 5;
pad pads[MISO + 1];
bool spi_begun = false;

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static): the core's
// names
SPIClass SPI;

void SPIClass::begin() {
    if (!spi_begun) {
        pads[MISO].held_by = owner::spi;
    }
    spi_begun = true;
}

void pinMode(uint8_t pin, uint8_t /*mode*/) { pads[pin].held_by = owner::gpio; }
int digitalRead(uint8_t pin) { return pads[pin].held_by == owner::gpio && pads[pin].high ? HIGH : LOW; }

void digitalWrite(uint8_t pin, uint8_t value) {
    if (pads[pin].held_by == owner::gpio) {
        pads[pin].high = value == HIGH;
    }
}

int gpio_get_level(gpio_num_t pad) { return pads[pad].high ? 1 : 0; }
int gpio_set_direction(gpio_num_t /*pad*/, gpio_mode_t /*mode*/) { return 0; }
int gpio_pullup_en(gpio_num_t /*pad*/) { return 0; }
// NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

int main() {
    SPI.begin(); // as a sketch does, to choose its pins
    sf::arduino_spi<> port{SPI, {enable_pin}, {MISO}};
    port.set_up();
    const bool set_up = pads[MISO].held_by == owner::spi && !pads[enable_pin].high;
    const bool idle = port.data_out() == sf::level::high;
    pads[MISO].high = false;
    return set_up && idle && port.data_out() == sf::level::low ? 0 : 1;
}
