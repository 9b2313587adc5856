// A drawing of the real glass, in a test on the model.
#include <segframe/host/artwork.hpp>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace artwork_test {

constexpr auto glass = sf::glass_table("PIN COM1 COM2 COM3\nS1 BELL HEAT LOW");
using panel = sf::panel<sf::lc75824, glass>;
constexpr auto of_one_size = sf::glass_table("PIN COM1 COM2 COM3\nS1 FAN DRY COOL");
constexpr auto bell = panel::icon("BELL");

TEST_CASE("artwork shows what the model does, and names what only one side has") {
    sf::host::bench<panel> desk;
    sf::display<panel, decltype(desk)::bus_type> lcd{desk.bus()};
    const sf::host::artwork drawing{
        R"(<svg><path id="BELL"/><path id="HEAT"/><path id="FAN"/><script/></svg>)", desk.screen()};
    CHECK(drawing.not_drawn() == std::vector<std::string>{"LOW"});
    CHECK(drawing.not_in_table() == std::vector<std::string>{"FAN"});
    CHECK(drawing.left_out() == std::vector<std::string>{"script"});

    lcd.set(bell);
    lcd.begin();
    const std::string picture = drawing.draw(desk.screen());
    CHECK(picture.find(R"(id="BELL" data-segment="0" data-lit="true"/>)") != std::string::npos);
    CHECK(picture.find(R"(id="HEAT" data-segment="1" data-lit="false" style="opacity:0.1)") !=
          std::string::npos);
    CHECK_THROWS_AS(drawing.draw(sf::host::screen_of<sf::panel<sf::lc75824, of_one_size>>({})),
                    std::invalid_argument);
    CHECK_THROWS_AS((sf::host::artwork{"<svg>", desk.screen()}), std::invalid_argument);
}

TEST_CASE("a segment that is a clone of another does not fade with it") {
    const sf::host::screen shown = sf::host::screen_of<panel>(panel::image{}.set(bell));
    const std::string picture =
        sf::host::artwork{R"(<svg><path id="HEAT" d="M0 0"/><use id="BELL" href="#HEAT"/></svg>)", shown}
            .draw(shown);
    CHECK(picture.find(R"(<use id="BELL" xlink:href="#HEAT-unmarked")") != std::string::npos);
    CHECK(picture.find(R"(<defs><path id="HEAT-unmarked" d="M0 0"/></defs>)") != std::string::npos);
}

} // namespace artwork_test
