// The screens of the cluster example, on the model.
#include <cluster/screens.hpp>
#include <segframe/host/host.hpp>

#include "support/test.hpp"

namespace cluster_test {

using namespace cluster;
using sf::milliseconds;

struct motorcycle {
    sf::host::bench<panel> desk;
    sf::display<panel, sf::host::bench<panel>::bus_type> lcd{desk.bus()};
    vehicle bike{87,    6000,  12345, {5, 99999}, 9,    5, 3, 50, unit::kmh, cluster::meter::odometer,
                 false, false, false, false,      false};

    motorcycle() {
        half_second.restart({});
        cursor.restart({});
        lcd.begin(desk.wires());
    }

    sf::host::screen flushed() {
        lcd.flush();
        CHECK(desk.chip().errors().empty());
        return desk.screen();
    }

    sf::host::screen riding(uint32_t now) {
        draw_riding(lcd, bike, milliseconds{now});
        draw_lamps(lcd, bike, milliseconds{now});
        return flushed();
    }

    sf::host::screen editing(const edit& chosen, uint32_t now) {
        draw_settings(lcd, bike, chosen, milliseconds{now});
        return flushed();
    }
};

using names = std::vector<std::string>;

TEST_CASE_METHOD(motorcycle, "the self-test lights everything, sweeps and ends") {
    CHECK(draw_self_test(lcd, milliseconds{0}));
    CHECK(flushed().dark_icons().empty());
    CHECK(draw_self_test(lcd, milliseconds{1200}));
    CHECK(flushed().text(speed) == "199");
    CHECK(flushed().lit("U12"));
    CHECK_FALSE(draw_self_test(lcd, milliseconds{2000}));
    CHECK(flushed().icons().empty());
}

TEST_CASE_METHOD(motorcycle, "the riding screen") {
    CHECK(riding(0).text() == " 87 12345 9:053");
    CHECK(riding(0).icons() == names{"T1", "U1", "U2", "T2", "T4", "U4", "U3", "T3", "T5", "U5", "U6", "T6",
                                     "KMH", "FUEL1", "FUEL2", "FUEL3", "PUMP", "ODO"});
    CHECK(riding(500).text(cluster::clock) == " 905");

    bike.rpm = 0;
    bike.gear = 0;
    bike.fuel_percent = 5;
    bike.shown = cluster::meter::trip_a;
    CHECK(riding(1000).text() == " 87    0.5 9:05N");
    CHECK(riding(1000).icons() == names{"KMH", "FUEL1", "PUMP", "TRIP", "A"});
    CHECK(desk.chip().at(fuel_lamp).on == 128);
    bike.shown = cluster::meter::trip_b;
    CHECK(riding(1500).text(odometer) == " 9999.9");
    CHECK(riding(1500).icons() == names{"KMH", "PUMP", "TRIP", "B"});

    draw_riding(lcd, bike, milliseconds{1510});
    CHECK_FALSE(lcd.pending());
}

TEST_CASE_METHOD(motorcycle, "the chosen digit of a setting blinks") {
    bike.hours = 12;
    CHECK(editing({setting::clock, 1, 6000}, 0).text(cluster::clock) == "12:05");
    CHECK(editing({setting::clock, 1, 6000}, 250).text(cluster::clock) == "1 :05");
    lcd.clear();
    CHECK(editing({setting::service, 2, 6000}, 500).text(odometer) == "006000");
    CHECK(editing({setting::service, 2, 6000}, 750).text(odometer) == "00 000");
    CHECK(flushed().icons() == names{"WRENCH"});
}

} // namespace cluster_test
