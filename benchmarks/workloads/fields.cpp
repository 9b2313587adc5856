// How flash grows with the fields: KIND fields of two cells, each showing an integer. It has no baselines.
#include <glasses/wall.hpp>
#include <segframe/chips/bu97540.hpp>

#include "../firmware/harness.hpp"

#ifndef KIND
#define KIND 10
#endif

namespace sf = segframe;

namespace library {
using panel = sf::panel<sf::bu97540_pair<sf::duty::fifth>, glasses::wall>;
sf::display<panel, register_bus> lcd;

template <size_t... Index> void show_all(uint16_t value, sf::detail::index_sequence<Index...> /*fields*/) {
    (lcd.print(panel::cells<2 * Index + 1, 2 * Index + 2>{}, value), ...);
}

OPAQUE void draw(uint16_t value) { show_all(value, sf::detail::make_index_sequence<KIND>{}); }
OPAQUE void flush() { lcd.flush(); }
} // namespace library

WORKLOAD(uint16_t, 7, 42)
