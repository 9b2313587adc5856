// The dot font.
#include <set>

#include "support/test.hpp"

namespace dot_font_test {

namespace detail = sf::detail;

names rows_of(const sf::font& glyphs, char character, unsigned columns, unsigned rows) {
    const detail::dot_picture picture =
        detail::picture_of(glyphs, detail::glyph_of(character), columns, rows);
    names lines(rows);
    for (unsigned row = 0; row < rows; ++row) {
        for (unsigned column = 0; column < columns; ++column) {
            lines[row] += picture.at(column, row) ? '#' : '.';
        }
    }
    return lines;
}

TEST_CASE("every printable character has a picture of its own, with 7 rows and with 8") {
    const unsigned rows = GENERATE(7U, 8U);
    std::set<names> seen{rows_of(sf::default_font, sf::degree_sign, 5, rows)};
    for (char each = ' '; each <= '~'; ++each) {
        seen.insert(rows_of(sf::default_font, each, 5, rows));
    }
    CHECK(seen.size() == 96);
}

TEST_CASE("only descenders reach the eighth row") {
    std::string reaching;
    for (char each = ' '; each <= '~'; ++each) {
        reaching += rows_of(sf::default_font, each, 5, 8)[7] == "....." ? "" : std::string{each};
    }
    CHECK(reaching == ",;_gjpqy");
}

TEST_CASE("a wide cell centres the picture, and a small cell has none") {
    CHECK(rows_of(sf::default_font, 'L', 7, 7) ==
          names{".#.....", ".#.....", ".#.....", ".#.....", ".#.....", ".#.....", ".#####."});
    CHECK(rows_of(sf::default_font, 'L', 3, 5) == names(5, "..."));
}

TEST_CASE("a font's own bitmap serves the cells of its size") {
    const sf::font own =
        sf::default_font.glyph('L', sf::bitmap{"#.", "#."}).glyph('L', sf::bitmap{"#.", "##"});
    CHECK(rows_of(own, 'L', 2, 2) == names{"#.", "##"});
    CHECK(rows_of(own, 'l', 2, 2) == names{"#.", "##"});
    CHECK(rows_of(own, 'L', 5, 7) == rows_of(sf::default_font, 'L', 5, 7));
    CHECK(rows_of(sf::font{}, 'L', 5, 7) == names(7, "....."));
}

} // namespace dot_font_test
