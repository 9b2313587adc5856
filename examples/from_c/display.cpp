// The only C++ in a C program. It needs no C++ runtime and no static constructor:
//     c++ -std=c++17 -fno-exceptions -fno-rtti -Iinclude -c examples/from_c/display.cpp
//     cc examples/from_c/main.c display.o
#include "display.h"

#include <segframe/chips/lc75824.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

namespace {

constexpr auto glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S1   1D    1E    1G    1F
    S2   1DP   1C    1B    1A
    S3   2D    2E    2G    2F
    S4   HEAT  2C    2B    2A
)");
using panel = sf::panel<sf::lc75824, glass>;
constexpr auto reading = panel::cells<1, 2>{};
constexpr auto heat = panel::icon("HEAT");

struct board_bus {
    static bool write(uint8_t address, const uint8_t* data, size_t size) {
        return board_write(address, data, size);
    }
};

board_bus bus;
sf::display<panel, board_bus> lcd{bus};

} // namespace

bool display_begin() { return lcd.begin() == sf::status::ok; }

bool display_show(int16_t tenths, bool heating) {
    const sf::status drawn = lcd.print(reading, sf::fixed(tenths, sf::decimals{1}));
    lcd.set(heat, heating);
    return lcd.flush() == sf::status::ok && drawn == sf::status::ok;
}
