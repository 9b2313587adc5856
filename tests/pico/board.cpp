// The board round the emulated RP2040: it plays what emulate.js reports into the model, presses a key, and
// prints on standard error what the glass showed before and after.
#include <iostream>
#include <map>

#include <segframe/chips/lc75854.hpp>
#include <segframe/host/host.hpp>

#include "../support/shift.hpp"
#include "with_inhibit.hpp"

namespace sf = segframe;

namespace {

constexpr int64_t press_time = 50'000'000;

template <class Panel> void play() {
    sf::host::bench<Panel> desk;
    sf::host::wires& wires = desk.wires();
    const std::map<std::string, void (sf::host::wires::*)(sf::level)> lines{
        {"enable", &sf::host::wires::chip_enable},
        {"clock", &sf::host::wires::clock},
        {"data", &sf::host::wires::data},
        {"inhibit", &sf::host::wires::inhibit}};
    std::string before;
    std::string event;
    int64_t now = 0;
    int64_t time = 0;
    unsigned value = 0;
    while (std::cin >> time >> event >> value) {
        if (time < now && event == "enable") {
            fmt::print(stderr, "CE moved while a byte was still going out\n");
        }
        wires.wait(sf::nanoseconds{std::max(time, now) - now});
        now = std::max(time, now);
        if (now >= press_time && before.empty()) {
            before = desk.screen().text();
            desk.chip().press({6, 2});
        }
        uint8_t received = 0;
        if (unsigned mode = 0, half = 0; event == "byte" && std::cin >> mode >> half) {
            if (mode != 0 && mode != 3) {
                fmt::print(stderr, "SPI mode {}\n", mode);
            }
            received = shift_byte(wires, static_cast<uint8_t>(value), sf::nanoseconds{half},
                                  mode == 0 ? sf::clock_idle::low : sf::clock_idle::high);
            now += int64_t{16} * half;
        } else if (event != "time") {
            (wires.*lines.at(event))(value == 1 ? sf::level::high : sf::level::low);
        }
        const char answer[] = {wires.data_out() == sf::level::high ? '\1' : '\0',
                               static_cast<char>(received)};
        std::cout.write(answer, 2).flush();
    }
    fmt::print(stderr, "{} then {}, errors: [{}]\n", before, desk.screen().text(),
               fmt::join(desk.chip().errors(), "; "));
}

} // namespace

int main(int count, char** arguments) try {
    count > 1 && std::string_view{arguments[1]} == "keys" ? play<sf::panel<sf::lc75854, two_digits>>()
                                                          : play<inhibited_panel>();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
