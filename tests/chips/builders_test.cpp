// The functions that build the chip tables, at run time and so under the sanitizers.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace builders_test {

namespace detail = sf::detail;

/// Each table must fit its chip's layout, and give the frames that the compiler got.
template <const sf::chip_table& Table, class Layout>
void check(detail::basic_chip<Table, Layout> chip, const sf::chip_table& built) {
    const detail::resolved_chip resolved =
        detail::resolve(built, detail::table_of(Layout{}), Layout::evidence);
    REQUIRE_FALSE(resolved.verdict);
    const detail::initial_frames board = detail::initial_frames::defaults(resolved);
    constexpr sf::image<decltype(chip)> compiled;
    CHECK(sf::frame_view{board.bytes, resolved.size} ==
          sf::frame_view{compiled.template frame<0>().begin(), sizeof(compiled)});
}

TEST_CASE("tables built at run time are the compiler's") {
    using sf::duty;
    check(quarter::bu97520{}, detail::bu97520_table_at(duty::quarter));
    check(quarter::bu97540{}, detail::bu97540_master_table(duty::quarter));
    check(quarter::bu97540_slave{}, detail::bu97540_slave_table(duty::quarter));
    check(quarter::bu97550{}, detail::bu97550_table_at(duty::quarter));
    check(sf::bu97550<duty::eighth, sf::placeholder_layout>{}, detail::bu97550_table_at(duty::eighth));
    check(sf::bu97550<duty::seventh, sf::placeholder_layout>{}, detail::bu97550_table_at(duty::seventh));
    check(sf::lc75805<duty::static_drive>{}, detail::lc75805_table_at(duty::static_drive));
    check(quarter::bu97601{}, detail::bu97601_table_at(duty::quarter));
    check(quarter::lc75805{}, detail::lc75805_table_at(duty::quarter));
    check(sf::lc75823{}, detail::make_lc75823_table());
    check(sf::lc75824{}, detail::make_lc75824_table());
    check(sf::lc75826{}, detail::make_lc75826_table());
    check(quarter::lc75847{}, detail::lc75847_table_at(duty::quarter));
    check(sf::lc75853{}, detail::make_lc75853_table());
    check(sf::lc75874{}, detail::make_lc75874_table());
    check(sf::lc75854{}, detail::sanyo_keyed_table("lc75854", duty::quarter, 41));
}

TEST_CASE("the LC75805's tables follow its duty") {
    for (const auto& [drive, segments] : {std::pair{sf::duty::quarter, 35U},
                                          {sf::duty::third, 36U},
                                          {sf::duty::half, 37U},
                                          {sf::duty::static_drive, 38U}}) {
        const sf::chip_table table = detail::lc75805_table_at(drive);
        CHECK(detail::display_bit_of(table, segments, 1) != 0);
        CHECK(detail::display_bit_of(table, segments + 1, 1) == 0);
    }
}

} // namespace builders_test
