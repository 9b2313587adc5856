// The default font, and replacing it.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace font_test {

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2 COM3 COM4
    S1  1A1  1A2  1B   1C
    S2  1D1  1D2  1E   1F
    S3  1G1  1G2  1H   1J
    S4  1K   1L   1M   1N
    S5  2A   2B   2C   2D
    S6  2E   2F   2G   -
)");
constexpr auto tweaked_glass =
    glass.font(sf::default_font.glyph('7', "ABCF").glyph('W', "BCEFLN", "BDF").glyph('4', ""));
constexpr auto binary_glass = glass.font(sf::font{}.glyph('0', "D").glyph('1', "A"));

using plain = sf::panel<quarter::bu97540, glass>;
using tweaked = sf::panel<quarter::bu97540, tweaked_glass>;
using binary = sf::panel<quarter::bu97540, binary_glass>;

template <class Panel, size_t Cell, class Content> sf::stroke drawn(const Content& content) {
    typename Panel::image image;
    const sf::status result = image.print(typename Panel::template cell<Cell>{}, content);
    return result == sf::status::ok ? sf::host::screen_of<Panel>(image).strokes(Cell) : sf::stroke::unknown;
}

TEST_CASE("sixteen segments show all of printable ASCII, and no two capitals alike") {
    std::vector<sf::stroke> capitals;
    for (char each = ' '; each <= '~'; ++each) {
        INFO(each);
        const sf::stroke shape = drawn<plain, 1>(each);
        CHECK(shape != sf::stroke::unknown);
        CHECK((shape == sf::stroke::none) == (each == ' '));
        if (each >= 'A' && each <= 'Z') {
            CHECK(std::count(capitals.begin(), capitals.end(), shape) == 0);
            capitals.push_back(shape);
        }
    }
    CHECK(drawn<plain, 1>(sf::degree_sign) == sf::strokes("A1FG1J"));
    for (const char* other : {"\x7F", "\t", "\xC3\xA9", "\xE2\x82\xAC", "\x80"}) {
        CHECK(drawn<plain, 1>(other) == sf::stroke::unknown);
    }
}

TEST_CASE("seven-segment digits") {
    const char* const digits[] = {"ABCDEF", "BC",     "ABDEG", "ABCDG",   "BCFG",
                                  "ACDFG",  "ACDEFG", "ABC",   "ABCDEFG", "ABCDFG"};
    for (int digit = 0; digit <= 9; ++digit) {
        CHECK(drawn<plain, 2>(digit) == sf::strokes(digits[digit]));
        CHECK(drawn<plain, 1>(static_cast<char>('0' + digit)) == sf::strokes(digits[digit]));
    }
}

TEST_CASE("a letter falls back to its other case") {
    CHECK(drawn<plain, 2>("p") == sf::strokes("ABEFG"));
    CHECK(drawn<plain, 2>("B") == sf::strokes("CDEFG"));
    CHECK(drawn<plain, 2>("c") != drawn<plain, 2>("C"));
    CHECK(drawn<plain, 2>("w") == sf::stroke::unknown);
}

TEST_CASE("single glyphs and the whole font can be replaced") {
    CHECK(drawn<tweaked, 2>(7) == sf::strokes("ABCF"));
    CHECK(drawn<tweaked, 2>("w") == sf::strokes("BDF"));
    CHECK(drawn<tweaked, 1>("W") == sf::strokes("BCEFLN"));
    CHECK(drawn<tweaked, 2>(4) == sf::stroke::unknown);
    CHECK(drawn<binary, 2>(1) == sf::stroke::a);
    CHECK(drawn<binary, 2>("A") == sf::stroke::unknown);
}

TEST_CASE("a bad glyph is named") {
    const auto verdict = [](char character, const char* form) {
        return sf::check_panel<quarter::bu97540>(
            glass.font(sf::default_font.glyph(character, form).glyph('Q', "A")));
    };
    CHECK(is(verdict('A', "ABZ"), sf::fault::bad_glyph, 'A'));
    CHECK(is(verdict('!', "B."), sf::fault::bad_glyph, '!'));
    CHECK(is(verdict('\n', "A"), sf::fault::bad_glyph, '\n'));
    CHECK(is(verdict(' ', "A"), sf::fault::bad_glyph, ' '));
}

TEST_CASE("the default font is built without a bad glyph") {
    const sf::font built = sf::detail::make_default_font();
    const sf::detail::font_table& table = sf::detail::access::state(built);
    CHECK_FALSE(table.verdict);
    CHECK(table.has_default_dots);

    // A bad glyph would be left without a form. Only these letters rely on their other case.
    std::string formless;
    for (char each = '!'; each <= '~'; ++each) {
        if (table.forms[sf::detail::glyph_of(each)][0] == 0) {
            formless += each;
        }
    }
    CHECK(formless == "gpsxz");
    CHECK(table.forms[sf::detail::degree_glyph][0] != 0);
}

} // namespace font_test
