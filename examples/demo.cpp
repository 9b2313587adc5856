// A Lumex glass on a BU97540: a splash built by the compiler, then changing readings. Everything goes
// through the bit-banged bus into the model. An argument is shown in place of the readings.
#include <segframe/chips/bu97540.hpp>
#include <segframe/host/host.hpp>

#include "glasses/lumex.hpp"

namespace sf = segframe;

namespace {

using chip = sf::bu97540<sf::duty::quarter>;
constexpr auto board = sf::settings<chip>{}.bias(sf::bias::third).frame_rate(sf::hertz{80});
constexpr auto glass = glasses::lumex.wired_from(sf::pin{1});

using panel = sf::panel<chip, glass, board>;
constexpr auto digits = panel::cells<1, 4>{};
constexpr auto splash = panel::image{}.print(digits, "HELO");

using bench = sf::host::bench<panel>;
using display = sf::display<panel, bench::bus_type>;

void flush_and_show(display& lcd, bench& desk) {
    const size_t before = desk.chip().frames_taken();
    lcd.flush();
    fmt::print("\nFrames sent: {} of {}. The glass reads \"{}\".\n{}\n{}\n",
               desk.chip().frames_taken() - before, panel::frame_count, desk.screen().text(digits),
               lcd.image().frame<0>(), desk.screen());
}

} // namespace

int main(int count, char** arguments) {
    if (count > 2) {
        fmt::print(stderr, "usage: examples/run [TEXT]\n");
        return 2;
    }

    bench desk;
    sf::send(desk.bus(), splash);
    fmt::print("The splash, built at compile time:\n{}\n\nAs the model of the chip shows it:\n{}\n", splash,
               desk.screen());

    display lcd{desk.bus()};
    lcd.begin();
    if (count == 2) {
        const sf::status result = lcd.print(digits, arguments[1]);
        flush_and_show(lcd, desk);
        if (result != sf::status::ok) {
            fmt::print(
                stderr,
                "Cannot show that text: {}. The glass has four 7-segment cells, with points after the first "
                "three; K, M, V, W and X need more segments.\n",
                result);
            return 1;
        }
    } else {
        for (const int tenths : {215, 98, -35}) {
            lcd.print(digits, sf::fixed(tenths, sf::decimals{1}));
            flush_and_show(lcd, desk);
        }
    }
    return desk.chip().errors().empty() ? 0 : 1;
}
