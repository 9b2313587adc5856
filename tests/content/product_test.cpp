// What products ask for beyond plain numbers and text, and content that ordinary C++ hands over.
#include "support/panels.hpp"
#include "support/test.hpp"

class __FlashStringHelper; // NOLINT: Arduino's name

namespace product_test {

using meter::digits;
using meter::panel;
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

constexpr auto small_glass =
    sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S1   1DP   1C    1B    -
    S2   2D    2E    2G    2F
    S3   -     2C    2B    2A
    S4   3D    3E    3G    3F
    S5   -     3C    3B    3A
)")
        .font(sf::default_font.glyph("µ", "BEFG").glyph("🔋", "AD").glyph("7", "ABCF"));
using small = sf::panel<sf::bu97540<sf::duty::quarter>, small_glass>;

TEST_CASE("a leading zero is dropped where it cannot be drawn, if asked") {
    constexpr small::cells<1, 3> all;
    CHECK(printed<small>(all, sf::fixed(12, decimals{2}).optional_zero()) == "_.12");
    CHECK(printed<small>(all, sf::fixed(12, decimals{2})) == "_-- overflow");
    CHECK(printed<small>(all, sf::fixed(-12, decimals{2}).optional_zero()) == "_-- overflow");
    CHECK(printed<panel>(digits<3>, sf::fixed(12, decimals{2}).optional_zero()) == "0.12");
    CHECK(printed<panel>(digits<3>, sf::fixed(-12, decimals{2}).optional_zero()) == "-.12");
}

TEST_CASE("a glyph for any character") {
    constexpr small::cells<1, 3> all;
    CHECK(printed<small>(all, "1µA") == "1µA");
    CHECK(printed<small>(all, " 🔋°") == "_🔋°");
    CHECK(printed<small>(all, sf::text{"1é7"}.clipped()) == "1_7 not showable");
    CHECK(printed<panel>(digits<3>, "5µA") == "--- not showable");

    const auto verdict = [](const sf::font& glyphs) {
        return sf::detail::access::state(glyphs).verdict.cause;
    };
    for (const char* bad : {"", "AB", "µµ", "\xB5", "\xC2"}) {
        CHECK(verdict(sf::font{}.glyph(bad, "A")) == sf::fault::bad_glyph);
    }
    sf::font crowded;
    for (char last = '\xA1'; last != '\xB3'; ++last) {
        crowded = crowded.glyph(std::string{'\xC3', last}.c_str(), "A");
    }
    CHECK(verdict(crowded) == sf::fault::glyph_count);
}

TEST_CASE("text in flash") {
    CHECK(printed<panel>(digits<4>, reinterpret_cast<const __FlashStringHelper*>("Err")) == "Err_");
    CHECK(printed<panel>(digits<4>, reinterpret_cast<const __FlashStringHelper*>("Error")) ==
          "---- overflow");
}

TEST_CASE("an array is read no further than its end") {
    const struct {
        char label[2] = {'1', '2'};
        char wide[40] = "3";
    } message;
    sf::blinker blink{sf::milliseconds{1}};
    CHECK(printed<panel>(digits<4>, message.label) == "12__");
    CHECK(printed<panel>(digits<4>, message.wide) == "3___");
    CHECK(printed<panel>(digits<4>, sf::text{message.label, 9}.clipped()) == "12__");
    CHECK(printed<panel>(digits<4>, sf::scroller{message.label, sf::milliseconds{1}}.at({})) == "12__");
    CHECK(printed<panel>(digits<4>, blink.show(message.label, {})) == "12__");
    panel::image image;
    sf::host::print(image, digits<4>, "{}", message.label);
    CHECK(sf::host::screen_of<panel>(image).shows(digits<4>, "12"));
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

} // namespace product_test
