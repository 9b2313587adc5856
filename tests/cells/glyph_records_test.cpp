// The glyph words and columns that go into a record.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace glyph_records_test {

constexpr auto glass = sf::no_glass.font(sf::default_font.glyph('1', sf::bitmap{"#.", "##", ".#"}));

TEST_CASE("a glyph word has the bit of each stroke that the character lights") {
    sf::detail::packed_shape shape;
    unsigned slot = 0;
    for (const char* letter : {"A", "B", "C", "D", "E", "F", "G"}) {
        shape.connect(sf::strokes(letter), slot++);
    }
    const auto digits = sf::detail::draw_words<glass, sf::detail::digit_glyphs<10>>(shape);
    CHECK(digits.items[1] == 0b000'0110);
    CHECK(digits.items[4] == 0b110'0110);
    const auto others = sf::detail::draw_words<glass, sf::detail::some_glyphs<'-', 'K'>>(shape);
    CHECK(others.items[0] == 0b100'0000);
    CHECK(others.items[1] == 0);
    CHECK(sf::detail::draw_words<glass, sf::detail::every_glyph<glass>>(shape).items['E' - ' '] ==
          0b111'1001);
}

TEST_CASE("the dot that is sent first is the highest bit of a column") {
    const sf::detail::dot_kind two_by_three{2, 3};
    const auto apart = sf::detail::draw_columns<glass, sf::detail::some_glyphs<'1', ' '>>(
        two_by_three, sf::detail::dot_path::bytes);
    CHECK(apart.of[0][0] == 0b1100'0000);
    CHECK(apart.of[0][1] == 0b0110'0000);
    CHECK(apart.complete);

    const auto joined = sf::detail::draw_columns<glass, sf::detail::some_glyphs<'1', '2'>>(
        two_by_three, sf::detail::dot_path::stream);
    CHECK(joined.of[0][0] == 0b1100'1100);
    CHECK_FALSE(joined.complete);
}

} // namespace glyph_records_test
