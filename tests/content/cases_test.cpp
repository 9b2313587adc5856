// Text and numbers that other display libraries get wrong. '_' is a blank cell.
#include <cmath>

#include "support/panels.hpp"
#include "support/test.hpp"

namespace cases_test {

using meter::digits;
using meter::panel;
using sf::decimals;

template <class Field, class Content> std::string shows(Field field, const Content& content) {
    return printed<panel>(field, content);
}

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

TEST_CASE("zeros, signs and points") {
    CHECK(shows(digits<4>, 0) == "___0");
    CHECK(shows(digits<4>, sf::fixed(0, decimals{2})) == "_0.00");
    CHECK(shows(digits<4>, sf::rounded(0.0F, decimals{2})) == "_0.00");
    CHECK(shows(digits<4>, sf::fixed(5, decimals{2})) == "_0.05");
    CHECK(shows(digits<4>, sf::fixed(-5, decimals{1})) == "_-0.5");
    CHECK(shows(digits<4>, sf::number(-7).zero_padded()) == "-007");
    CHECK(shows(digits<4>, sf::fixed(-10, decimals{1})) == "_-1.0");
    CHECK(shows(digits<6>, sf::rounded(-9.96, decimals{3})) == "_-9.960");
    CHECK(shows(digits<4>, sf::rounded(-0.004, decimals{2})) == "_0.00");
}

TEST_CASE("what does not fit is dashes") {
    CHECK(shows(digits<4>, sf::rounded(9.9996, decimals{3})) == "---- overflow");
    CHECK(shows(digits<3>, 1000) == "--- overflow");
    CHECK(shows(digits<3>, -100) == "--- overflow");
    CHECK(shows(digits<4>, 65536 + 12) == "---- overflow");
    CHECK(shows(digits<4>, sf::fixed(1, decimals{4})) == "---- overflow");
    CHECK(shows(digits<4>, "12345") == "---- overflow");
    for (const float each : {NAN, INFINITY, -INFINITY, 3e38F}) {
        CHECK(shows(digits<4>, sf::rounded(each, decimals{1})) == "---- overflow");
    }
}

TEST_CASE("the ends of each integer type") {
    CHECK(shows(digits<10>, 2147483647) == "2147483647");
    CHECK(shows(digits<11>, INT32_MIN) == "-2147483648");
    CHECK(shows(digits<4>, int8_t{-128}) == "-128");
    CHECK(shows(digits<20>, INT64_MIN) == "-9223372036854775808");
    CHECK(shows(digits<20>, UINT64_MAX) == "18446744073709551615");
}

TEST_CASE("points and colons fold into the cell before") {
    CHECK(shows(digits<4>, "1.2.3.4.") == "1.2.3.4.");
    CHECK(shows(digits<4>, ".5") == "_.5__");
    CHECK(shows(digits<4>, "1..2") == "1._.2_");
    CHECK(shows(meter::clock, "12:34") == "12:34");
    CHECK(shows(meter::clock, "1:234") == "---- not showable");
    CHECK(shows(digits<4>, "12:3") == "---- not showable");
    CHECK(shows(digits<4>, "21°C") == "21°C");
    CHECK(shows(digits<4>, "21\xB0"
                           "C") == "21°C");
}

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

TEST_CASE("a wrong number is never shown") {
    CHECK(shows(meter::half_and_three, 1999) == "1999");
    CHECK(shows(meter::half_and_three, 2000) == "_--- overflow");
    CHECK(shows(meter::half_and_three, -100) == "_--- overflow");
    CHECK(shows(meter::half_and_three, "2000") == "_--- not showable");
    CHECK(shows(meter::half_and_three, sf::number(7).zero_padded()) == "_007");
    CHECK(shows(meter::half_and_three, sf::number(-7).zero_padded()) == "_-07");
    CHECK(shows(panel::cells<23, 25>{}, sf::fixed(125, decimals{1})) == "--- not showable");
    CHECK(shows(panel::cells<23, 25>{}, "12.5") == "--- not showable");
    CHECK(shows(panel::cells<23, 25>{}, sf::text{"12.5"}.clipped()) == "1_5 not showable");
    CHECK(shows(panel::cells<21, 23>{}, -5) == "-_5");
}

TEST_CASE("alignment and clipping") {
    CHECK(shows(digits<6>, sf::text{"1.2"}.align(sf::align::right)) == "____1.2");
    CHECK(shows(digits<6>, sf::text{"A°C"}.align(sf::align::centre)) == "_A°C__");
    CHECK(shows(digits<6>, sf::fixed(-5, decimals{1}).align(sf::align::left)) == "-0.5___");
    CHECK(shows(digits<6>, sf::number(42).align(sf::align::centre)) == "__42__");
    CHECK(shows(digits<4>, sf::text{"HELP ME"}.clipped()) == "HELP overflow");
    CHECK(shows(digits<4>, sf::text{"AW\xE2\x82\xAC"
                                    "E"}
                               .clipped()) == "A__E not showable");
    CHECK(shows(digits<4>, sf::text{"ACE", 2}) == "AC__");
}

TEST_CASE("the clock") {
    CHECK(shows(meter::clock, sf::clock_time{0, 5}) == "_0:05");
    CHECK(shows(meter::clock, sf::clock_time{9, 5}.zero_padded()) == "09:05");
    CHECK(shows(meter::clock, sf::clock_time{23, 59}.colon(false)) == "2359");
    CHECK(shows(meter::long_clock, sf::clock_time{1, 2, 3}.colon(true)) == "_1:02:03");
    CHECK(shows(meter::long_clock, sf::clock_time{1, 2, 3}.zero_padded()) == "01:02:03");
    CHECK(shows(digits<4>, sf::clock_time{12, 34}) == "---- not showable");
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
    CHECK(shows(digits<4>, std::string{"1.5"}) == "1.5__");
    CHECK(shows(digits<4>, arduino_string{"1.5"}) == "1.5__");
}

TEST_CASE("a chained call at run time shows dashes too") {
    const int large = GENERATE(12345);
    CHECK(panel::image{}.print(digits<4>, large) == panel::image{}.print(digits<4>, "----"));
}

} // namespace cases_test
