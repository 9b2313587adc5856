// Text: points, colons, alignment, clipping, and glyphs beyond ASCII. '_' is a blank cell.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace text_test {

using meter::digits;
using meter::panel;
using meter::small;
using sf::decimals;

TEST_CASE("points and colons fold into the cell before") {
    CHECK(printed<panel>(digits<4>, "1.2.3.4.") == "1.2.3.4.");
    CHECK(printed<panel>(digits<4>, ".5") == "_.5__");
    CHECK(printed<panel>(digits<4>, "1..2") == "1._.2_");
    CHECK(printed<panel>(meter::clock, "12:34") == "12:34");
    CHECK(printed<panel>(meter::clock, "1:234") == "---- not showable");
    CHECK(printed<panel>(digits<4>, "12:3") == "---- not showable");
    CHECK(printed<panel>(digits<4>, "21°C") == "21°C");
    CHECK(printed<panel>(digits<4>, "21\xB0"
                                    "C") == "21°C");
}

TEST_CASE("alignment and clipping") {
    CHECK(printed<panel>(digits<6>, sf::text{"1.2"}.align(sf::align::right)) == "____1.2");
    CHECK(printed<panel>(digits<6>, sf::text{"A°C"}.align(sf::align::centre)) == "_A°C__");
    CHECK(printed<panel>(digits<6>, sf::fixed(-5, decimals{1}).align(sf::align::left)) == "-0.5___");
    CHECK(printed<panel>(digits<6>, sf::number(42).align(sf::align::centre)) == "__42__");
    CHECK(printed<panel>(digits<4>, sf::text{"HELP ME"}.clipped()) == "HELP overflow");
    CHECK(printed<panel>(digits<4>, sf::text{"AW\xE2\x82\xAC"
                                             "E"}
                                        .clipped()) == "A__E not showable");
    CHECK(printed<panel>(digits<4>, sf::text{"ACE", 2}) == "AC__");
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
    for (int index = 0; index < 128; ++index) {
        crowded = crowded.glyph(
            std::string{index < 64 ? '\xD0' : '\xD1', static_cast<char>(0x80 + index % 64)}.c_str(), "A");
    }
    CHECK(verdict(crowded) == sf::fault::none);
    crowded = crowded.glyph("é", "A");
    CHECK(verdict(crowded) == sf::fault::glyph_count);
}

TEST_CASE("text takes a string view or a string, and reads no further than its size") {
    const std::string title = "HELP!";
    CHECK(printed<panel>(digits<4>, sf::text{std::string_view{title}.substr(0, 3)}.align(sf::align::right)) ==
          "_HEL");
    CHECK(printed<panel>(digits<4>, sf::text{title}.clipped()) == "HELP overflow");
    CHECK(printed<panel>(digits<4>, sf::text{std::string_view{}}) == "____");
    sf::scroller banner{std::string_view{title}.substr(1, 2), sf::milliseconds{1}};
    CHECK(printed<panel>(digits<4>, banner.at({})) == "EL__");
}

/// All 128 characters from U+0400, which include the Russian alphabet. Each has the strokes of a digit.
constexpr sf::font cyrillic() {
    const char* const forms[] = {"BC", "ABC", "BCFG"};
    sf::font made = sf::default_font;
    for (int index = 0; index < 128; ++index) {
        const char character[] = {index < 64 ? '\xD0' : '\xD1', static_cast<char>(0x80 + index % 64), '\0'};
        made = made.glyph(character, forms[index % 3]);
    }
    return made;
}
constexpr auto cyrillic_glass = meter::small_glass.font(cyrillic());

TEST_CASE("a font holds 128 characters beyond ASCII") {
    using large = sf::panel<sf::bu97540<sf::duty::quarter>, cyrillic_glass>;
    CHECK(printed<large>(large::cells<1, 3>{}, "ЀБѿ") == "147");
}

} // namespace text_test
