// An LC75805 instrument cluster: a speed on the LCD, and warning LEDs that dim at night.
#include <segframe/chips/lc75805.hpp>
#include <segframe/host/host.hpp>

#include "glasses/lumex.hpp"

namespace sf = segframe;

namespace {

constexpr sf::led oil{1};
constexpr sf::led low_fuel{2};
constexpr sf::led brake{3}; // on no channel, so always at full brightness
constexpr sf::led_channel warnings{1};

using chip = sf::lc75805<sf::duty::quarter>;
constexpr auto board = sf::settings<chip>{}
                           .frame_rate(sf::hertz{100})
                           .pwm_rate(sf::hertz{300})
                           .dim(oil, warnings)
                           .dim(low_fuel, warnings)
                           .channel_duty(warnings, sf::brightness::full());
constexpr auto glass = glasses::lumex.wired_from(sf::pin{1});

using panel = sf::panel<chip, glass, board>;
constexpr auto speed = panel::cells<1, 4>{};

void show(const char* title, sf::host::bench<panel>& desk) {
    const sf::host::chip_model& model = desk.chip();
    fmt::print("{}\n{}\nLEDs: oil {}, fuel {}, brake {}\n\n", title, desk.screen(), model.at(oil),
               model.at(low_fuel), model.at(brake));
}

} // namespace

int main() {
    sf::host::bench<panel> desk;
    sf::display<panel, decltype(desk)::bus_type> lcd{desk.bus()};

    lcd.print(speed, "8.8.8.8");
    for (const sf::led each : {oil, low_fuel, brake}) {
        lcd.set(each);
    }
    lcd.begin(desk.wires()); // INH stays low until the chip has its data
    show("Lamp test", desk);

    lcd.print(speed, 87);
    lcd.set(oil, false);
    lcd.set(warnings, sf::brightness::percent(25));
    lcd.flush();
    show("At night", desk);

    return desk.chip().errors().empty() ? 0 : 1;
}
