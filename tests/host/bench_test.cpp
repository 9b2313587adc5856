// Reading the glass of a second chip on the same wires.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace bench_test {

inline constexpr auto glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S10  1D    1E    1G    1F
    S11  OIL   1C    1B    1A
)");
using first_panel = sf::panel<sf::lc75824, glass>;
using second_panel = sf::panel<quarter::lc75805, glass>;

struct two_displays : rig<first_panel> {
    two_displays() {
        lcd.print(first_panel::cell<1>{}, 1);
        lcd.flush();
    }

    template <class Bus> static void show_seven(Bus& bus) {
        sf::display<second_panel, Bus> other{bus};
        other.print(second_panel::cell<1>{}, 7);
        other.begin();
    }
};

TEST_CASE_METHOD(two_displays, "a second bench shares the wires, and leaves them when it ends") {
    {
        sf::host::bench<second_panel> second{wires()};
        show_seven(bus());
        CHECK(second.screen().text() == "7");
        CHECK(screen().text() == "1");

        lcd.print(first_panel::cell<1>{}, 2);
        sf::send(second.bus(), lcd.image());
        CHECK(screen().text() == "2");
        CHECK(second.screen().text() == "7");
        CHECK(second.chip().errors() == no_errors);
    }
    lcd.print(first_panel::cell<1>{}, 3);
    flushed();
    CHECK(screen().text() == "3");
}

TEST_CASE_METHOD(two_displays, "screen_of reads a model that was connected by hand") {
    auto second = sf::host::chip_model::of<quarter::lc75805>();
    wires().connect(second);
    show_seven(bus());
    CHECK(sf::host::screen_of<second_panel>(second).text() == "7");
    CHECK(sf::host::screen_of<first_panel>(chip()) == screen());

    wires().inhibit(sf::level::low);
    CHECK(sf::host::screen_of<second_panel>(second).text() == " ");
    CHECK_THROWS_WITH(
        sf::host::screen_of<first_panel>(second),
        "segframe: the panel has the lc75824 at 1/4 duty, but the model is the lc75805 at 1/4 duty");
}

} // namespace bench_test
