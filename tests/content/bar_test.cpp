// Bars and choices.
#include "support/gauges.hpp"
#include "support/panels.hpp"
#include "support/test.hpp"

namespace bar_test {

using meter::panel;

constexpr auto gauge =
    sf::bar(panel::icon("OIL"), panel::icon("LOW"), panel::icon("FUEL"), panel::icon("BELL"));
static_assert(panel::image{}.set(gauge, 1) == panel::image{}.set(panel::icon("OIL")));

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
    CHECK(pattern(odd, sf::share{50, 100}) == ".#.");
    CHECK(pattern(gauge.from_centre(), sf::share{50, 100}) == "....");
    CHECK(pattern(gauge.from_centre(), sf::share{100, 100}) == "..##");
    CHECK(pattern(gauge.pointer(), sf::share{9, 9}) == "...#");

    enum class mode : uint8_t { heat, cool, fan };
    constexpr auto modes = sf::choice(gauge.icons[0], gauge.icons[1], gauge.icons[2]);
    CHECK(pattern(modes, mode::fan) == "..#");
    CHECK(pattern(modes, 0) == "#..");
    CHECK(pattern(modes, 3) == "...!");
    CHECK(pattern(modes, -1) == "...!");
}

TEST_CASE("a share takes integers of any type") {
    const int half = GENERATE(50);
    CHECK(pattern(gauge, sf::share{half, 100}) == "##..");
    CHECK(pattern(gauge, sf::share{static_cast<int8_t>(half), size_t{100}}) == "##..");
    CHECK(pattern(gauge, sf::share{int64_t{3} << 40, int64_t{4} << 40}) == "###.");
    CHECK(pattern(gauge, sf::share{-half, 100}) == "....!");
    CHECK(pattern(gauge, sf::share{-half, UINT32_MAX}) == "....!");
    CHECK(pattern(gauge, sf::share{INT64_MIN, 100}) == "....!");
    CHECK(pattern(gauge, sf::share{(int64_t{1} << 32) + 1, 100}) == "####!");
    CHECK(pattern(gauge, sf::share{half, -100}) == "##..!");
}

template <class Bar, class Level> names lit_by(const Bar& steps, Level level) {
    return sf::host::screen_of<gauges::panel>(gauges::panel::image{}.set(steps, level)).icons();
}

TEST_CASE("a bar from a name pattern starts at 1, or at 0 if the glass has that") {
    constexpr auto outer = gauges::panel::bar<3>("T{n}");
    constexpr auto fuel = gauges::panel::bar<3>("FUEL{n}");
    constexpr auto with_zeros = gauges::panel::bar<2>("V{n}");
    constexpr auto both = gauges::panel::bar<3>("T{n}", "U{n}");
    CHECK(lit_by(outer, 2) == names{"T1", "T2"});
    CHECK(lit_by(fuel, 3) == names{"FUEL0", "FUEL1", "FUEL2"});
    CHECK(lit_by(with_zeros, 1) == names{"V01"});
    CHECK(lit_by(both, sf::share{2, 3}) == names{"T1", "U1", "T2", "U2"});
    CHECK(lit_by(both.pointer(), 3) == names{"T3", "U3"});
    CHECK(lit_by(both.from_centre(), -1) == names{"T1", "U1", "T2", "U2"});
    static_assert(both.size == 3);
}

TEST_CASE("a share is rounded to the nearest step, or up") {
    CHECK(pattern(gauge.rounded_up(), sf::share{0, 100}) == "....");
    CHECK(pattern(gauge.rounded_up(), sf::share{1, UINT32_MAX}) == "#...");
    CHECK(pattern(gauge.rounded_up().pointer(), sf::share{1, 100}) == ".#..");
    dice random{4};
    for (int round = 0; round < 500; ++round) {
        const uint64_t whole = 1 + (random.bits() >> (33 + random.below(31)));
        const uint64_t value = random.bits() % (whole + 1);
        const auto filled = [](uint64_t count) {
            return std::string(count, '#') + std::string(4 - count, '.');
        };
        REQUIRE(pattern(gauge, sf::share{value, whole}) == filled((8 * value + whole) / (2 * whole)));
        REQUIRE(pattern(gauge.rounded_up(), sf::share{value, whole}) ==
                filled((4 * value + whole - 1) / whole));
    }
}

TEST_CASE_METHOD(rig<gauges::panel>, "a bar of LEDs") {
    constexpr auto lights = sf::bar(sf::led{7}, sf::group(sf::led{2}, sf::led{48}), sf::led{1});
    static_assert(gauges::panel::image{}.set(lights, 1) == gauges::panel::image{}.set(sf::led{7}));
    const auto lit = [this] {
        std::string found;
        for (const int number : {7, 2, 48, 1}) {
            found += flushed().at(sf::led{number}).full() ? '#' : '.';
        }
        return found;
    };
    CHECK(lcd.set(lights, sf::share{2, 3}) == sf::status::ok);
    CHECK(lit() == "###.");
    CHECK(lcd.set(lights.pointer(), 9) == sf::status::out_of_range);
    CHECK(lit() == "...#");
    CHECK(lcd.set(sf::bar(sf::led{7}, sf::led{49}), 1) == sf::status::out_of_range);
    CHECK(lit() == "...#");
}

} // namespace bar_test
