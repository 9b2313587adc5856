// Pictures for dot cells.
#include "support/test.hpp"

namespace bitmap_test {

using sf::detail::access;

TEST_CASE("rows of text and bytes of columns give the same picture") {
    const sf::bitmap corner{"###", "#  ", "#.."};
    const sf::bitmap from_bytes = sf::bitmap::from_columns({0b111, 0b001, 0b001}, 3);
    const sf::bitmap flipped = sf::bitmap::from_columns({0b111, 0b100, 0b100}, 3);
    CHECK(access::state(corner) == access::state(from_bytes));
    CHECK_FALSE(access::state(corner) == access::state(flipped));
    CHECK(access::state(corner).has_size(3, 3));
}

TEST_CASE("a bad bitmap fits no cell") {
    const uint8_t columns[9] = {0x80};
    for (const sf::bitmap& bad :
         {sf::bitmap::from_columns(columns, 8), sf::bitmap::from_columns(columns, 5, 7),
          sf::bitmap::from_columns(columns, 5, 9), sf::bitmap::from_columns(columns, -1, 8),
          sf::bitmap::from_columns(nullptr, 5, 8), sf::bitmap{"#x"}}) {
        CHECK(access::state(bad).columns == 0);
    }
}

} // namespace bitmap_test
