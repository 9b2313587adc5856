// A Toyota radio face. The compiler proves that these frames are the ones that the factory firmware sent,
// as captured by Roger Cheng (github.com/Roger-random/Sanyo_LC75853N).
#include <segframe/chips/lc75853.hpp>
#include <segframe/host/host.hpp>

#include "glasses/toyota.hpp"

namespace sf = segframe;

namespace {

constexpr auto board = sf::settings<sf::lc75853>{}.key_rows(6);
using panel = sf::panel<sf::lc75853, glasses::toyota, board>;

constexpr auto station = panel::image{}
                             .print(panel::cells<4, 6>{}, "87.9")
                             .print(panel::cells<8, 9>{}, 1)
                             .set(panel::icon("FM"))
                             .set(panel::icon("BAND1"))
                             .set(panel::icon("BAND2"))
                             .set(panel::icon("CH"));

static_assert(station.frame<0>().equals({0x42, 0x00, 0x00, 0x00, 0x0B, 0xBB, 0x40, 0x00}));
static_assert(station.frame<1>().equals({0x42, 0x0E, 0xAA, 0x00, 0x00, 0x00, 0x00, 0x01}));
static_assert(station.frame<2>().equals({0x42, 0x60, 0x20, 0xD0, 0x00, 0x00, 0x00, 0x02}));

} // namespace

int main(int count, char** arguments) {
    sf::host::bench<panel, sf::clock_idle::high> desk;
    sf::send(desk.bus(), station);
    if (count > 1 && std::string_view{arguments[1]} == "--svg") {
        fmt::print("{}", sf::host::to_svg(desk.screen()));
    } else {
        fmt::print("{:a}\n\n{}\n", station, desk.screen());
    }
}
