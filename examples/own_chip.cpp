// A chip that the library does not ship, through public names alone. The part is made up: 20 segment pins at
// 1/2 duty, of which the first two can be ports, in two frames.
#include <segframe/host/host.hpp>

namespace sf = segframe;

namespace acme {

using namespace sf::fields;
using boost = sf::control<'B', 'S', 'T'>; // a field that no shipped chip has

constexpr sf::chip_table make_table() {
    sf::chip_table chip{"acme40", 0x45, sf::duty::half};
    chip.pins = {sf::pins(1, 20)};
    chip.fields = {sf::field_of<p>(2), sf::field_of<fc>(1), sf::field_of<sc>(1), sf::field_of<bu>(1),
                   sf::field_of<boost>(2)};
    chip.direction_bits = 1;
    chip.biases = {sf::bias::half};
    chip.ports.count = 2;
    chip.ports.in_use.values = {0, 1, 2, 2}; // for P = 00, 01, 10, 11
    chip.frame_dividers.values = {512, 256}; // for FC = 0, 1
    chip.typical_clock = sf::hertz{32'000};
    return chip;
}
constexpr sf::chip_table table = make_table();

using frames = layout<frame<display_bits<1, 24>, p, fc, boost, sc, bu, dd<0>>,
                      frame<display_bits<25, 40>, zeros<7>, dd<1>>>;

using chip = sf::define_chip<table, frames>;

} // namespace acme

namespace {

constexpr auto board =
    sf::settings<acme::chip>{}.frame_rate(sf::hertz{125}).output_port(1).raw(acme::boost{}, "10");
constexpr auto glass = sf::glass_table(R"(
    PIN   S11  S12  S13  S14
    COM1  1A   1C   1E   1G
    COM2  1B   1D   1F   -
)");
using panel = sf::panel<acme::chip, glass, board>;

constexpr auto seven = panel::image{}.print(panel::cell<1>{}, 7).set(panel::port<1>{});
static_assert(seven.frame<0>().equals({0xA2, 0x80, 0x00, 0x0E, 0x70}));
static_assert(seven.frame<1>().equals({0xA2, 0x00, 0x00, 0x01}));

} // namespace

int main() {
    sf::host::bench<panel> desk;
    sf::send(desk.bus(), seven);
    fmt::print("{:a}\n\nThe glass reads {}, and port 1 is {}.\n", seven, desk.screen().text(),
               desk.chip().at(sf::port{1}).full() ? "high" : "low");
}
