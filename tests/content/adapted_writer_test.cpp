// Numbers that ask something of their glass: fitted decimals, icons, and no leading zero.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace adapted_writer_test {

using meter::digits;
using meter::panel;
using meter::small;
using sf::decimals;

constexpr auto minus = panel::icon("LOW");
constexpr auto point_five = panel::icon("BELL");

template <class Field, class Content> std::string with_icons(Field field, const Content& content) {
    panel::image image = panel::image{}.set(minus).set(point_five);
    image.print(field, sf::number(0).sign(minus).half(point_five));
    const sf::status result = image.print(field, content);
    const sf::host::screen shown = sf::host::screen_of<panel>(image);
    CHECK(shown.shows(field, content) == (result == sf::status::ok));
    return fmt::format("{}{}{}{}", image.lit(minus) ? "[-]" : "", shown.text(field),
                       image.lit(point_five) ? "[.5]" : "",
                       result == sf::status::ok ? "" : " " + sf::host::to_string(result));
}

TEST_CASE("as many decimals as fit") {
    const auto fitted = [](double value) {
        return printed<panel>(digits<4>, sf::rounded(value, decimals{3}).fitted());
    };
    CHECK(fitted(1234.56) == "1235");
    CHECK(fitted(123.456) == "123.5");
    CHECK(fitted(12.3456) == "12.35");
    CHECK(fitted(9.9996) == "10.00");
    CHECK(fitted(12.3449) == "12.34"); // not 12.345, and then 12.35
    CHECK(fitted(9999.5) == "---- overflow");
    CHECK(printed<panel>(digits<3>, sf::fixed(1225, decimals{2}).fitted()) == "12.2");
    CHECK(printed<panel>(digits<3>, sf::fixed(1235, decimals{2}).fitted()) == "12.4");
    CHECK(printed<panel>(meter::half_and_three, sf::fixed(1234, decimals{2}).fitted()) == "12.34");
    CHECK(printed<panel>(meter::half_and_three, sf::fixed(2351, decimals{2}).fitted()) == "__24");
}

TEST_CASE("a sign that is an icon takes no cell") {
    CHECK(with_icons(digits<3>, sf::fixed(-125, decimals{1}).sign(minus)) == "[-]12.5");
    CHECK(with_icons(digits<3>, sf::fixed(125, decimals{1}).sign(minus)) == "12.5");
    CHECK(with_icons(digits<3>, sf::fixed(-1250, decimals{1}).sign(minus)) == "--- overflow");
    CHECK(with_icons(digits<3>, sf::fixed(-5, decimals{1}).sign(minus).zero_padded()) == "[-]00.5");
}

TEST_CASE("halves as an icon") {
    CHECK(with_icons(digits<2>, sf::fixed(215, decimals{1}).half(point_five)) == "21[.5]");
    CHECK(with_icons(digits<2>, sf::fixed(2100, decimals{2}).half(point_five)) == "21");
    CHECK(with_icons(digits<2>, sf::fixed(213, decimals{1}).half(point_five)) == "-- not showable");
    CHECK(with_icons(digits<2>, sf::fixed(2151, decimals{2}).half(point_five)) == "-- not showable");
    CHECK(with_icons(digits<2>, sf::fixed(-5, decimals{1}).half(point_five)) == "-0[.5]");
    CHECK(with_icons(digits<2>, sf::fixed(-215, decimals{1}).half(point_five).sign(minus)) == "[-]21[.5]");
    CHECK(with_icons(digits<2>, sf::fixed(5, decimals{10}).half(point_five)) == " 0 out of range");

    sf::blinker blink{sf::milliseconds{10}};
    blink.restart(sf::milliseconds{0});
    panel::image image = panel::image{}.set(point_five);
    image.print(digits<2>, blink.show(sf::fixed(215, decimals{1}).half(point_five), sf::milliseconds{10}));
    CHECK(image == panel::image{});
}

TEST_CASE("a leading zero is dropped where it cannot be drawn, if asked") {
    constexpr small::cells<1, 3> all;
    CHECK(printed<small>(all, sf::fixed(12, decimals{2}).optional_zero()) == "_.12");
    CHECK(printed<small>(all, sf::fixed(12, decimals{2})) == "_-- overflow");
    CHECK(printed<small>(all, sf::fixed(-12, decimals{2}).optional_zero()) == "_-- overflow");
    CHECK(printed<panel>(digits<3>, sf::fixed(12, decimals{2}).optional_zero()) == "0.12");
    CHECK(printed<panel>(digits<3>, sf::fixed(-12, decimals{2}).optional_zero()) == "-.12");
}

} // namespace adapted_writer_test
