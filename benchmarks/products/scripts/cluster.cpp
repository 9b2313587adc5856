// The cluster's inputs: a ride past each meter, with a stop in each of the settings.
#include "../cluster/screens.hpp"
#include "script.hpp"

extern cluster::vehicle bike;
extern cluster::edit editing;
extern volatile bool in_settings;

void script::set_ordinary_inputs(unsigned pass) {
    ticks = ticks + 50;
    bike.speed = static_cast<uint16_t>(60 + 2 * pass);
    bike.rpm = static_cast<uint16_t>(4000 + 130 * pass);
    bike.odo_km = 23456 + pass / 8;
    bike.trip_tenths[0] = 1234 + pass / 2;
    bike.trip_tenths[1] = 87 + pass / 2;
    bike.hours = 14;
    bike.minutes = static_cast<uint8_t>(35 + pass / 16);
    bike.gear = static_cast<uint8_t>(pass / 7);
    bike.fuel_percent = static_cast<uint8_t>(50 - pass);
    bike.shown = static_cast<cluster::meter>(pass / 14 % 3);
    bike.left = pass < 20;
    bike.beam = bike.night = pass >= 30;

    in_settings = pass >= 40;
    editing.item = pass < 44 ? cluster::edit::what::clock : cluster::edit::what::service;
    editing.digit = static_cast<uint8_t>(pass % 4);
    editing.service_km = 6000;
}

namespace {
/// A number of 1 to 7 digits. Seven are too many for the odometer.
uint32_t any_distance() { return script::below(4'000'000) >> script::below(22); }
} // namespace

void script::set_random_inputs() {
    ticks = ticks + below(one_in(20) ? 5000 : 200);
    if (one_in(3)) {
        return;
    }
    bike.speed = static_cast<uint16_t>(below(260));
    bike.rpm = static_cast<uint16_t>(below(14000));
    bike.odo_km = any_distance();
    bike.trip_tenths[0] = any_distance();
    bike.trip_tenths[1] = any_distance();
    bike.hours = static_cast<uint8_t>(below(one_in(8) ? 100 : 24));
    bike.minutes = static_cast<uint8_t>(below(64));
    bike.gear = static_cast<uint8_t>(below(12));
    bike.fuel_percent = static_cast<uint8_t>(below(110));
    bike.units = static_cast<cluster::unit>(below(3));
    bike.shown = static_cast<cluster::meter>(below(3));
    bike.left = one_in(2);
    bike.right = one_in(2);
    bike.beam = one_in(2);
    bike.oil = one_in(4);
    bike.night = one_in(2);

    in_settings = one_in(4);
    editing.item = one_in(2) ? cluster::edit::what::clock : cluster::edit::what::service;
    editing.digit = static_cast<uint8_t>(below(editing.item == cluster::edit::what::clock ? 4 : 6));
    editing.service_km = any_distance();
}
