// Scrolling, blinking and bars.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace animation_test {

using meter::digits;
using meter::panel;
using sf::milliseconds;

constexpr auto gauge =
    sf::bar(panel::icon("OIL"), panel::icon("LOW"), panel::icon("FUEL"), panel::icon("BELL"));
static_assert(panel::image{}.set(gauge, 1) == panel::image{}.set(panel::icon("OIL")));

TEST_CASE("text scrolls out to the left and back in, across a wrap of the clock") {
    const uint32_t start = GENERATE(0U, 0xFFFF'FFFFU - 350);
    sf::scroller banner{"12.345", milliseconds{100}};
    names seen;
    for (uint32_t step = 0; step < 11; ++step) {
        seen.push_back(printed<panel>(digits<4>, banner.at(milliseconds{start + step * 100})));
        CHECK(printed<panel>(digits<4>, banner.at(milliseconds{start + step * 100 + 99})) == seen.back());
    }
    CHECK(seen == names{"12.34", "2.345", "345_", "45__", "5___", "____", "___1", "__12.", "_12.3", "12.34",
                        "2.345"});
}

TEST_CASE("a scroller catches up after a pause, restarts, and leaves short text alone") {
    sf::scroller banner{"0123456789", milliseconds{100}};
    banner.at(milliseconds{5000});
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{5350})) == "3456");
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{5400})) == "4567");
    CHECK(printed<panel>(digits<10>, banner.at(milliseconds{5400})) == "0123456789");
    banner.restart(milliseconds{6000});
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{6050})) == "0123");
}

TEST_CASE("a scrolling point that has no place takes its digit along, except at the edge") {
    sf::scroller banner{"87.9000", milliseconds{1}};
    CHECK(printed<panel>(panel::cells<23, 24>{}, banner.at(milliseconds{0})) == "87");
    CHECK(printed<panel>(panel::cells<23, 25>{}, banner.at(milliseconds{0})) == "8_9 not showable");
}

TEST_CASE("blinking keeps its rhythm across a wrap of the clock") {
    const uint32_t start = GENERATE(7U, 0xFFFF'FFFFU - 1200);
    sf::blinker blink{milliseconds{500}};
    for (uint32_t passed = 0; passed < 4000; passed += 50) {
        const bool lit = passed % 1000 < 500;
        REQUIRE(blink.lit(milliseconds{start + passed}) == lit);
        REQUIRE(printed<panel>(digits<4>, blink.show(42, milliseconds{start + passed})) ==
                (lit ? "__42" : "____"));
    }
    blink.restart(milliseconds{123});
    CHECK(blink.lit(milliseconds{622}));
    CHECK(sf::blinker{milliseconds{0}}.lit(milliseconds{5}));
}

TEST_CASE("a bar lights its first icons") {
    panel::image image;
    const auto lit = [&image](auto level) {
        REQUIRE(image.set(gauge, level) == sf::status::ok);
        return sf::host::screen_of<panel>(image).icons();
    };
    CHECK(lit(4).size() == 4);
    CHECK(lit(uint8_t{2}) == names{"LOW", "OIL"});
    CHECK(lit(0).empty());
    CHECK(lit(sf::share{12, 100}).empty());
    CHECK(lit(sf::share{13, 100}).size() == 1);
    CHECK(lit(sf::share{UINT32_MAX, UINT32_MAX}).size() == 4);

    const panel::image before = image;
    CHECK(image.set(gauge, 5) == sf::status::out_of_range);
    CHECK(image.set(gauge, -1) == sf::status::out_of_range);
    CHECK(image.set(gauge, sf::share{2, 1}) == sf::status::out_of_range);
    CHECK(image.set(gauge, sf::share{0, 0}) == sf::status::out_of_range);
    CHECK(image == before);
}

template <class Bar, class Level> std::string pattern(const Bar& icons, Level level) {
    panel::image image = panel::image{}.set(gauge, 2);
    const bool reported = image.set(icons, level) != sf::status::ok;
    std::string lit;
    for (const auto& icon : icons.icons) {
        lit += image.lit(icon) ? '#' : '.';
    }
    return lit + (reported ? "!" : "");
}

TEST_CASE("a bar beyond its range shows the nearest end, and says so") {
    CHECK(pattern(gauge, 5) == "####!");
    CHECK(pattern(gauge, -1) == "....!");
    CHECK(pattern(gauge, sf::share{103, 100}) == "####!");
    CHECK(pattern(gauge, sf::share{static_cast<uint32_t>(-3), 100}) == "....!");
    CHECK(pattern(gauge, sf::share{1, 0}) == "##..!");
}

TEST_CASE("a pointer, a bar from the centre, and a choice") {
    constexpr auto odd = sf::bar(gauge.icons[0], gauge.icons[1], gauge.icons[2]).from_centre();
    CHECK(pattern(gauge.pointer(), 0) == "....");
    CHECK(pattern(gauge.pointer(), 3) == "..#.");
    CHECK(pattern(gauge.pointer(), 9) == "...#!");
    CHECK(pattern(gauge.pointer(), sf::share{0, 9}) == "#...");
    CHECK(pattern(gauge.pointer(), sf::share{6, 9}) == "..#.");
    CHECK(pattern(gauge.from_centre(), 0) == "....");
    CHECK(pattern(gauge.from_centre(), -1) == ".#..");
    CHECK(pattern(gauge.from_centre(), 2U) == "..##");
    CHECK(pattern(gauge.from_centre(), INT64_MIN) == "##..!");
    CHECK(pattern(odd, 0) == ".#.");
    CHECK(pattern(odd, 1) == ".##");
    CHECK(pattern(odd, sf::share{0, 100}) == "##.");

    enum class mode : uint8_t { heat, cool, fan };
    constexpr auto modes = sf::choice(gauge.icons[0], gauge.icons[1], gauge.icons[2]);
    CHECK(pattern(modes, mode::fan) == "..#");
    CHECK(pattern(modes, 0) == "#..");
    CHECK(pattern(modes, 3) == "...!");
    CHECK(pattern(modes, -1) == "...!");
}

} // namespace animation_test
