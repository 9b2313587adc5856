// warning: has keys but no slowest_clock
#include "common.hpp"

#ifdef MEANT
constexpr sf::hertz slowest{25'000};
#else
constexpr sf::hertz slowest;
#endif

constexpr sf::chip_table make_table() {
    sf::chip_table made{"mine", 0x42, sf::duty::third};
    made.pins = {sf::pins(1, 8)};
    made.keys = {6, 5};
    made.keys.scan_ticks = 800;
    made.keys.rows_in_use.values = {6};
    made.keys.waking_rows.values = {6};
    made.typical_clock = sf::hertz{50'000};
    made.slowest_clock = slowest;
    return made;
}
inline constexpr sf::chip_table table = make_table();
using mine = sf::define_chip<table, sf::layout<sf::frame<sf::display_bits<1, 24>>>>;
