// For timing the compiler: a panel with the first CELLS digits of the 680-segment glass, and text printed on
// all of them.
#include <glasses/wall.hpp>
#include <segframe/chips/bu97540.hpp>

namespace sf = segframe;

constexpr size_t size_with_cells(size_t cells) {
    size_t size = 0;
    for (size_t lines = 0; lines < 2 + 2 * cells; ++size) {
        lines += glasses::wall_text[size] == '\n' ? 1 : 0;
    }
    return size;
}

constexpr sf::glass_table glass{glasses::wall_text, size_with_cells(CELLS)};
using panel = sf::panel<sf::bu97540_pair<sf::duty::fifth>, glass>;
static_assert(panel::segment_count == size_t{10} * CELLS);

sf::status show(sf::display<panel>& lcd, const char* text) {
    return lcd.print(panel::cells<1, CELLS>{}, text);
}
