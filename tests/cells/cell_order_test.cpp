// The indexes and ranks of cells, on a glass with dot cells between segment cells.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace cell_order_test {

constexpr auto glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S1   2B    2C    2DP   -
    S2   9B    9C    9COL  -
    S3   5-1   5-2   7-1   7-2
)")
                           .dots(sf::dot_grid{1, 2}.named("{n}-{d}"));
using panel = sf::panel<sf::bu97540<sf::duty::quarter>, glass>;

TEST_CASE("indexes count the cells that exist, in the order of their numbers") {
    const sf::detail::glass_map& map = sf::detail::parsed_for<glass>.map;
    size_t index = 0;
    for (const size_t number : {2U, 5U, 7U, 9U}) {
        CHECK(sf::detail::index_of_cell(map, number) == static_cast<int>(index));
        CHECK(sf::detail::number_of_cell(map, index++) == number);
    }
    CHECK(sf::detail::number_of_cell(map, index) == sf::detail::last_cell);
}

TEST_CASE("segment cells are ranked before dot cells") {
    std::vector<uint32_t> ranks;
    for (const sf::detail::cell_place& each : sf::detail::cell_order<glass>::find()) {
        ranks.push_back(each.rank);
    }
    CHECK(ranks == std::vector<uint32_t>{0, 2, 3, 1});
}

TEST_CASE("a field has the marks of its own cells") {
    using cells = sf::detail::compiled_cells<panel::plan, glass>;
    for (const size_t number : {2U, 9U}) {
        const cells field = cells::of({number, number});
        CHECK(field.has(sf::detail::mark_set::point) == (number == 2));
        CHECK(field.has(sf::detail::mark_set::colon) == (number == 9));
    }
    CHECK(sf::detail::cell_abilities<glass>::marks_of_any() == sf::detail::mark_set::both);
    CHECK_FALSE(sf::detail::cell_abilities<glass>::has_room_for_mark_glyphs());
}

} // namespace cell_order_test
