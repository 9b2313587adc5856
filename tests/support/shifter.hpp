// An SPI peripheral on modelled wires.
#pragma once

#include "shift.hpp"
#include "test.hpp"

struct shifter {
    sf::host::wires* wires = nullptr;
    sf::clock_idle idle = sf::clock_idle::low;
    sf::bit_order order = sf::bit_order::msb_first;
    size_t bytes_until_failure = SIZE_MAX;
    sf::nanoseconds half{};
    bool taken = false;

    void begin(sf::hertz fastest) {
        CHECK_FALSE(std::exchange(taken, true));
        half = sf::nanoseconds{500'000'000 / fastest.value};
        rest();
        wires->wait(half);
    }

    bool transfer(uint8_t& value) {
        if (bytes_until_failure-- == 0) {
            return false;
        }
        value = shift_byte(*wires, value, half, idle, order);
        return true;
    }

    void end() { CHECK(std::exchange(taken, false)); }
    void chip_enable(sf::level wanted) const { wires->chip_enable(wanted); }
    void wait(sf::nanoseconds time) const { wires->wait(time); }
    sf::level data_out() const { return wires->data_out(); }
    void rest() const { wires->clock(idle == sf::clock_idle::low ? sf::level::low : sf::level::high); }
};

/// Shows that a pin object really drives INH, both ways. The chip must be showing.
template <class Pin> void check_inhibit(sf::host::chip_model& chip, Pin& pin) {
    pin.inhibit(sf::level::low);
    CHECK_FALSE(chip.showing());
    pin.inhibit(sf::level::high);
    CHECK(chip.showing());
}

/// Draws a segment and reads a key through a bus, with no complaint from the model.
template <class Panel, class Bus> void check_bus(sf::host::bench<Panel>& desk, Bus& bus) {
    constexpr sf::segment place{30, sf::common{3}};
    sf::display<Panel, Bus> lcd{bus};
    lcd.set(place);
    CHECK(lcd.begin() == sf::status::ok);
    CHECK(desk.lit(place));

    sf::key_state<Panel> keys;
    CHECK(sf::read_keys(bus, keys) == sf::status::no_request);
    desk.chip().press({6, 2});
    desk.wires().wait(sf::milliseconds{50});
    CHECK(sf::read_keys(bus, keys) == sf::status::ok);
    CHECK(keys.down({6, 2}));
    CHECK(desk.chip().errors() == no_errors);
}
