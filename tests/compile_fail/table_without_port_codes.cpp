// warning: has ports but no ports.in_use
#include "common.hpp"

#ifdef MEANT
constexpr uint16_t always = 2;
#else
constexpr uint16_t always = 0;
#endif

constexpr sf::chip_table make_table() {
    sf::chip_table made{"mine", 0x42, sf::duty::third};
    made.pins = {sf::pins(1, 8)};
    made.ports.count = 2;
    made.ports.in_use.later = always;
    return made;
}
inline constexpr sf::chip_table table = make_table();
using mine = sf::define_chip<table, sf::layout<sf::frame<sf::display_bits<1, 24>>>>;
