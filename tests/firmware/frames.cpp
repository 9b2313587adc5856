// Firmware that draws at run time what the Toyota radio's factory firmware sent, then sends the same as a
// constant. After that, each other table-driven path draws at run time and is held against a constant image.
#include <glasses/discovery.hpp>
#include <glasses/toyota.hpp>
#include <segframe/chips/lc75805.hpp>
#include <segframe/chips/lc75853.hpp>

#include "board.hpp"

namespace sf = segframe;

namespace {

constexpr auto radio_board = sf::settings<sf::lc75853>{}.key_rows(6);
using radio = sf::panel<sf::lc75853, glasses::toyota, radio_board>;
constexpr auto bands = sf::bar(radio::icon("BAND1"), radio::icon("BAND2"), radio::icon("BAND3"));
constexpr auto fm = radio::icon("FM");
constexpr auto station = radio::image{}
                             .print(radio::cells<4, 6>{}, "87.9")
                             .print(radio::cells<8, 9>{}, 1)
                             .set(bands, 2)
                             .set(fm)
                             .set(radio::icon("CH"));

constexpr auto meter_glass = glasses::discovery.wired_from(10);
using meter = sf::panel<sf::lc75805<sf::duty::quarter>, meter_glass>;
constexpr auto six = meter::cells<1, 6>{};

sf::display<radio, register_bus> radio_lcd;
sf::display<meter, register_bus> meter_lcd;
register_bus bus;

template <class Value> Value unknown(Value value) {
    const volatile Value hidden = value;
    return hidden;
}

constexpr auto as_float = meter::image{}.print(six, "-12.345");
constexpr auto as_clock = meter::image{}.print(six, " 9:05:59");
constexpr auto as_hex = meter::image{}.print(six, "00bEEF");
constexpr auto as_scrolled = meter::image{}.print(six, "GFRAME");
constexpr auto as_strokes = as_scrolled.print(meter::cell<1>{}, "X");
constexpr auto as_cleared = meter::image{}
                                .set(sf::led{48})
                                .set(sf::led{48}, sf::led_channel{3})
                                .set(sf::led_channel{7}, sf::pwm_code{127});

template <const auto& Expected> void send_both() {
    meter_lcd.refresh();
    sf::send<Expected>(bus);
}

} // namespace

extern "C" void board_main() {
    radio_lcd.print(radio::cells<1, 7>{}, unknown("8888888"));
    radio_lcd.clear();
    radio_lcd.print(radio::cells<4, 6>{}, sf::fixed(unknown(879), sf::decimals{1}));
    radio_lcd.print(radio::cells<8, 9>{}, unknown(1));
    radio_lcd.set(bands, unknown(2));
    radio_lcd.set(fm);
    radio_lcd.set(sf::segment{unknown(32), sf::common{unknown(2)}});
    radio_lcd.begin();
    sf::send<station>(bus);
    sf::send(bus, station);
    radio_lcd.clear();
    radio_lcd.show<station>();
    radio_lcd.refresh();

    meter::image on_the_stack;
    on_the_stack.print(six, sf::fixed(unknown(-12345), sf::decimals{3}));
    sf::send(bus, on_the_stack);
    sf::send<as_float>(bus);

    meter_lcd.print(six, sf::rounded(unknown(-12.3454F), sf::decimals{3}));
    send_both<as_float>();
    meter_lcd.print(six, sf::clock_time{unknown(9), 5, 59});
    send_both<as_clock>();
    meter_lcd.print(six, sf::hex(unknown(0xBEEFU)).zero_padded());
    send_both<as_hex>();
    sf::scroller banner{"SEGFRAME", sf::milliseconds{100}};
    banner.restart(sf::milliseconds{0xFFFF'FFF0});
    meter_lcd.print(six, banner.at(sf::milliseconds{unknown(200U)}));
    send_both<as_scrolled>();
    meter_lcd.print(meter::cell<1>{}, unknown(sf::stroke::h | sf::stroke::k | sf::stroke::l | sf::stroke::n));
    send_both<as_strokes>();
    meter_lcd.set(sf::led{unknown(48)});
    meter_lcd.set(sf::led{unknown(48)}, sf::led_channel{3});
    meter_lcd.set(sf::led_channel{unknown(7)}, sf::brightness::full());
    meter_lcd.clear();
    send_both<as_cleared>();
}
