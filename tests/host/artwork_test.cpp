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

TEST_CASE("artwork names each part that it leaves out") {
    const sf::host::screen dark = sf::host::screen_of<panel>({});
    const auto left_out = [&dark](std::string_view svg) {
        return fmt::format("{}", fmt::join(sf::host::artwork{svg, dark}.left_out(), " "));
    };
    CHECK(left_out(R"(<svg style="fill:red; zoom:2; -inkscape-stroke:none;"/>)") == "zoom");
    CHECK(left_out(R"(<svg style="red"/>)") == "red");
    CHECK(left_out(R"(<svg style="&st9;"/>)") == "&st9;");
    CHECK(left_out("<svg><style>.a { fill: red } .b { fill: blue</style></svg>") == "style");
    CHECK(left_out("<svg><style><![CDATA[.a { fill: red } ]]></style></svg>").empty());
    CHECK(left_out(R"(<?xml-stylesheet href="a.css"?><svg/><svg/>)") == "svg xml-stylesheet");

    // What an entity holds is filtered as if it stood in its place.
    CHECK(left_out(R"svg(<!DOCTYPE svg [<!ENTITY a "fill:url(a.svg)">]><svg style="&a;"/>)svg") == "fill");
}

TEST_CASE("artwork keeps the text of a link") {
    const sf::host::screen dark = sf::host::screen_of<panel>({});
    const std::string picture = sf::host::artwork{"<svg><text>A<a>B&amp;C</a></text></svg>", dark}.draw(dark);
    CHECK(picture.find("<text>A<tspan>B&amp;C</tspan></text>") != std::string::npos);
}

} // namespace artwork_test
