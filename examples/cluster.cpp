// Shows the screens of a motorcycle cluster on the model. The product itself is in cluster/.
#include <segframe/host/host.hpp>

#include "cluster/screens.hpp"

int main() {
    namespace sf = segframe;
    sf::host::bench<cluster::panel> desk;
    sf::display<cluster::panel, decltype(desk)::bus_type> lcd{desk.bus()};
    const auto show = [&](const char* title) {
        lcd.flush();
        fmt::print("{}\n{}\nBacklight: {}\n\n", title, desk.screen(), desk.chip().at(cluster::backlight_a));
    };

    lcd.begin(desk.wires());
    cluster::draw_self_test(lcd, sf::milliseconds{0});
    show("Self-test");

    cluster::vehicle bike{};
    bike.speed = 87;
    bike.rpm = 6000;
    bike.odometer_km = 12345;
    bike.hours = 21;
    bike.gear = 3;
    bike.fuel_percent = 50;
    bike.night = true;
    lcd.clear();
    cluster::draw_riding(lcd, bike, sf::milliseconds{3000});
    cluster::draw_lamps(lcd, bike, sf::milliseconds{3000});
    show("Riding at night");
    return desk.chip().errors().empty() ? 0 : 1;
}
