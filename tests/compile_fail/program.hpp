// A correct program, for the slips in a single call.
#pragma once

#include "common.hpp"

inline constexpr auto digit = good::cell<1>{};
inline constexpr auto fuel = good::icon("FUEL");
enum class mode : uint8_t { heat, cool };

extern any_bus bus;
extern sf::display<good, any_bus> lcd;

struct plain_pins {
    void chip_enable(sf::level wanted) const;
    void clock(sf::level wanted) const;
    void data(sf::level wanted) const;
    void wait(sf::nanoseconds time) const;
};

inline constexpr auto with_keys = defaults.key_rows(2);
using keyed = sf::panel<chip, sf::no_glass, with_keys>;

struct key_bus : any_bus {
    static constexpr sf::clock_idle idle = sf::clock_idle::low;
    bool key_request();
    bool read(uint8_t address, uint8_t* data, size_t size);
};
