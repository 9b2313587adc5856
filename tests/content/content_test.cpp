// What is true of every kind of content. '_' is a blank cell.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace content_test {

using meter::digits;
using meter::panel;
using sf::decimals;

template <class Content> constexpr bool same_as_text(const Content& content, const char* text) {
    return panel::image{}.print(digits<4>, content) == panel::image{}.print(digits<4>, text);
}

// Every kind of content works in a constant expression.
static_assert(same_as_text(-12, " -12") && same_as_text(sf::number(-7).zero_padded(), "-007"));
static_assert(same_as_text(sf::fixed(5, decimals{2}), " 0.05") &&
              same_as_text(sf::rounded(-0.25, decimals{1}), " -0.2"));
static_assert(same_as_text(sf::hex(0xBEEFU), "bEEF") &&
              same_as_text(sf::text{"Hi"}.align(sf::align::centre), " Hi"));
static_assert(same_as_text(sf::scroller{"0123456", sf::milliseconds{1}}.at(sf::milliseconds{9}), "0123"));
static_assert(same_as_text(sf::blinker{sf::milliseconds{1}}.show(5, sf::milliseconds{9}), "   5"));
static_assert(same_as_text(std::string_view{"ABCDEF", 2}, "AB") && same_as_text('7', "7"));
static_assert(panel::image{}.print(meter::clock, sf::clock_time{9, 5}) ==
              panel::image{}.print(meter::clock, " 9:05"));
static_assert(panel::image{}.print(digits<4>, 1).clear(digits<4>) == panel::image{});

TEST_CASE("old cells go dark, and neighbours stay") {
    panel::image image;
    image.print(digits<4>, "8.8.8.8.");
    image.print(digits<4>, "AC");
    CHECK(image == panel::image{}.print(digits<4>, "AC  "));
    CHECK(std::as_const(image).clear(digits<4>) == panel::image{});

    constexpr auto fuel = panel::icon("FUEL");
    constexpr auto oil = panel::icon("OIL");
    image = panel::image{}.print(meter::half_and_three, 1888).set(fuel).set(oil);
    image.print(panel::cells<24, 25>{}, 7);
    const sf::host::screen shown = sf::host::screen_of<panel>(image);
    CHECK(shown.text(meter::half_and_three) == "18 7");
    CHECK(shown.icons() == names{"FUEL", "OIL"});
}

TEST_CASE("a value out of range changes no bit") {
    constexpr auto before = panel::image{}.print(meter::clock, "12:34");
    panel::image image = before;
    CHECK(image.print(meter::clock, sf::clock_time{12, 60}) == sf::status::out_of_range);
    CHECK(image.print(meter::clock, sf::clock_time{-1, 0}) == sf::status::out_of_range);
    CHECK(image.print(meter::clock, sf::fixed(1, decimals{10})) == sf::status::out_of_range);
    CHECK(image.print(meter::clock, sf::rounded(1.0, decimals{-1})) == sf::status::out_of_range);
    CHECK(image.print(meter::clock, static_cast<const char*>(nullptr)) == sf::status::out_of_range);
    CHECK(image == before);
}

TEST_CASE("string types of other libraries") {
    struct arduino_string {
        const char* held;
        const char* c_str() const { return held; }
    };
    CHECK(printed<panel>(digits<4>, std::string{"1.5"}) == "1.5__");
    CHECK(printed<panel>(digits<4>, arduino_string{"1.5"}) == "1.5__");
}

TEST_CASE("a chained call at run time shows dashes too") {
    const int large = GENERATE(12345);
    CHECK(panel::image{}.print(digits<4>, large) == panel::image{}.print(digits<4>, "----"));
}

TEST_CASE("what a blinker shows, and a frame of a temporary image, are safe to keep") {
    sf::blinker blink{sf::milliseconds{500}};
    const auto number = blink.show(sf::number(42), {});
    const auto text = blink.show(std::string(20, '8'), {});
    const auto frame = panel::image{}.print(digits<1>, 1).frame<0>();
    CHECK(printed<panel>(digits<2>, number) == "42");
    CHECK(printed<panel>(digits<20>, text) == std::string(20, '8'));
    CHECK(fmt::format("{:.5}", frame) == "E2 06");
}

TEST_CASE("volatile values print") {
    static volatile struct {
        uint16_t speed;
        unsigned gear : 3;
        char letter;
        char name[2];
    } shared{42, 5, 'E', {'H', 'I'}};
    sf::blinker blink{sf::milliseconds{1}};
    CHECK(printed<panel>(digits<2>, shared.speed) == "42");
    CHECK(printed<panel>(digits<2>, shared.letter) == "E_");
    CHECK(printed<panel>(digits<2>, shared.name) == "HI");
    CHECK(printed<panel>(digits<2>, blink.show(shared.speed, {})) == "42");
    panel::image image;
    image.print(digits<2>, shared.gear);
    CHECK(image == panel::image{}.print(digits<2>, 5));
    sf::host::print(image, digits<2>, "{}", uint16_t{shared.speed});
    CHECK(image == panel::image{}.print(digits<2>, shared.speed));
}

} // namespace content_test
