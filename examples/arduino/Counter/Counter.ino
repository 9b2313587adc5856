// Counts tenths of a second on two digits of an LC75824: CE on pin 10, CL on SCK, DI on MOSI, INH on pin 9.
// The library needs C++17. On a core that defaults to C++11, see "Arduino" in docs/platforms.md.
#include <SPI.h>
#include <segframe.h>

#include <segframe/bus/arduino_spi.hpp>
#include <segframe/chips/lc75824.hpp>

namespace sf = segframe;

constexpr auto glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S1   1D    1E    1G    1F
    S2   1DP   1C    1B    1A
    S3   2D    2E    2G    2F
    S4   RUN   2C    2B    2A
)");
using panel = sf::panel<sf::lc75824, glass>;
constexpr auto digits = panel::cells<1, 2>{};
constexpr auto running = panel::icon("RUN");

sf::arduino_spi<> port{SPI, sf::arduino_pin{10}};
sf::arduino_spi_bus<panel> bus{port};
sf::display<panel, decltype(bus)> lcd{bus};
sf::blinker blink{sf::milliseconds{500}};

void setup() {
    port.set_up();
    sf::arduino_inhibit inhibit{sf::arduino_pin{9}};
    lcd.begin(inhibit);
}

void loop() {
    lcd.print(digits, sf::fixed(millis() / 100 % 100, sf::decimals{1}));
    lcd.set(running, blink.lit(sf::milliseconds{millis()}));
    lcd.flush();
}
