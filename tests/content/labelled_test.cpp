// Prefixes, suffixes and a least number of digits. '_' is a blank cell.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace labelled_test {

using meter::digits;
using meter::panel;
using sf::decimals;

constexpr auto minus = panel::icon("LOW");

static_assert(panel::image{}.print(digits<4>, sf::number(21).suffix("°C")) ==
              panel::image{}.print(digits<4>, "21°C"));

TEST_CASE("a least number of digits") {
    CHECK(printed<panel>(digits<4>, sf::number(7).least_digits(2)) == "__07");
    CHECK(printed<panel>(digits<4>, sf::number(123).least_digits(2)) == "_123");
    CHECK(printed<panel>(digits<4>, sf::number(-7).least_digits(2).align(sf::align::left)) == "-07_");
    CHECK(printed<panel>(digits<4>, sf::number(7).least_digits(2).zero_padded()) == "0007");
    CHECK(printed<panel>(digits<4>, sf::fixed(5, decimals{1}).least_digits(3)) == "_00.5");
    CHECK(printed<panel>(digits<4>, sf::hex(10).least_digits(2)) == "__0A");
    CHECK(printed<panel>(digits<4>, sf::number(7).least_digits(5)) == "---- overflow");
    CHECK(printed<panel>(digits<4>, sf::number(7).least_digits(258)) == "---- overflow");
    CHECK(printed<panel>(digits<4>, sf::number(7).least_digits(-1)) == "____ out of range");
    CHECK(printed<panel>(digits<4>, sf::fixed(7, decimals{10}).least_digits(1)) == "____ out of range");
}

TEST_CASE("a prefix is at the left edge, and a suffix follows the number") {
    CHECK(printed<panel>(digits<6>, sf::fixed(879, decimals{1}).prefix("F1")) == "F1_87.9");
    CHECK(printed<panel>(digits<4>, sf::number(21).suffix("°C")) == "21°C");
    CHECK(printed<panel>(digits<4>, sf::number(121).suffix("°C")) == "---- overflow");
    CHECK(printed<panel>(digits<6>, sf::number(5).suffix("h").prefix("P.")) == "P.___5h");
    CHECK(printed<panel>(digits<2>, sf::number(5).prefix("Pr")) == "-- overflow");
    CHECK(printed<panel>(digits<4>, sf::number(5).prefix("M")) == "---- not showable");
    CHECK(printed<panel>(panel::cells<25, 30>{}, sf::clock_time{7, 30}.prefix("A").suffix("P")) == "A_7:30P");
    CHECK(printed<panel>(digits<4>, sf::number(5).suffix(std::string_view{"HE"}.substr(0, 1))) == "__5H");
}

TEST_CASE("labels combine with the other options, in any order") {
    CHECK(printed<panel>(digits<6>, sf::number(5).suffix("h").align(sf::align::left).prefix("P")) ==
          "P5h___");
    CHECK(printed<panel>(digits<6>, sf::hex(0xA).suffix("h").align(sf::align::centre)) == "__Ah__");
    CHECK(printed<panel>(digits<4>, sf::number(5).prefix("P").zero_padded()) == "P005");
    CHECK(printed<panel>(digits<4>, sf::number(5).prefix("P").least_digits(2)) == "P_05");
    CHECK(printed<panel>(digits<4>, sf::rounded(12.345, decimals{3}).suffix("A").fitted()) == "12.3A");
    CHECK(printed<panel>(digits<4>, sf::fixed(-12, decimals{2}).suffix("A").optional_zero()) == "-.12A");

    const auto cold = sf::number(-12).suffix("°C").sign(minus);
    panel::image image;
    CHECK(image.print(digits<4>, cold) == sf::status::ok);
    CHECK(image == panel::image{}.print(digits<4>, "12°C").set(minus));
    sf::blinker blink{sf::milliseconds{1}};
    blink.restart({});
    image.print(digits<4>, blink.show(cold, sf::milliseconds{1}));
    CHECK(image == panel::image{});
}

TEST_CASE("a bad label changes nothing, and a good one makes no frame pending twice") {
    CHECK(printed<panel>(digits<4>, sf::number(5).prefix(static_cast<const char*>(nullptr))) ==
          "____ out of range");
    CHECK(printed<panel>(digits<4>, sf::clock_time{1, 60}.suffix("P")) == "____ out of range");
    const char unterminated[] = {'P', 'r'};
    CHECK(printed<panel>(digits<4>, sf::number(5).prefix(unterminated)) == "Pr_5");

    rig<panel> desk;
    const auto content = sf::fixed(1234, decimals{2}).prefix("P").suffix("h").align(sf::align::left).fitted();
    desk.lcd.print(digits<5>, content);
    desk.flushed();
    desk.lcd.print(digits<5>, content);
    CHECK_FALSE(desk.lcd.pending());
}

} // namespace labelled_test
