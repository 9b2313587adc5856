// Functions that firmware leaves to the compiler, run here under the sanitizers.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace planning_test {

namespace detail = sf::detail;

TEST_CASE("a chord is refused if a ghost could complete it") {
    using plan = sf::panel<sf::lc75854>::plan;
    const auto verdict = [](auto... keys) {
        return detail::check_chord<plan, sizeof...(keys)>({keys...}).cause;
    };
    CHECK(verdict(sf::key{6, 1}, sf::key{5, 2}) == sf::fault::none);
    CHECK(verdict(sf::key{6, 1}, sf::key{6, 2}, sf::key{6, 3}) == sf::fault::none);
    CHECK(verdict(sf::key{6, 1}, sf::key{6, 2}, sf::key{5, 2}) == sf::fault::chord_ghost);
    CHECK(verdict(sf::key{6, 1}, sf::key{6, 1}) == sf::fault::chord_keys);
    CHECK(verdict(sf::key{6, 1}, sf::key{7, 1}) == sf::fault::key_not_in_use);
}

TEST_CASE("each rate's band ends half way to the next") {
    sf::divider_table dividers;
    dividers.values = {100, 400, 200}; // 401, 100.25 and 200.5 Hz
    const auto bands =
        detail::bands_of(dividers, sf::hertz{40'100}, [](unsigned divider) { return divider != 200; });
    std::vector<std::pair<uint32_t, uint32_t>> found;
    for (const auto& [last, code] : bands) {
        found.emplace_back(last, code);
    }
    CHECK(found == decltype(found){{150, 1}, {300, detail::no_code}, {401, 0}});
}

inline constexpr auto stray_stroke =
    sf::glass_table("PIN COM1 COM2 COM3 COM4\nS1 1A 1B 1C 1D\nS2 1E 1F 1H 1I");
inline constexpr auto one_diagonal =
    sf::glass_table("PIN COM1 COM2 COM3 COM4\nS1 1A 1B 1C 1D\nS2 1E 1F 1G 1H");
inline constexpr auto meant = one_diagonal.as_written();

template <const sf::glass_table& Glass> sf::problem doubt_of() {
    return detail::first_warning(detail::parsed_for<Glass>.map, detail::access::state(Glass));
}

TEST_CASE("a warning about a glass names its line, unless the table is meant as written") {
    CHECK(doubt_of<stray_stroke>().cause == sf::fault::icon_like_stroke);
    CHECK(doubt_of<one_diagonal>().cause == sf::fault::odd_cell);
    CHECK(doubt_of<one_diagonal>().place[0] == 3);
    CHECK_FALSE(doubt_of<meant>());
}

TEST_CASE("swapped DD codes put PG where the datasheet's text does not") {
    detail::resolved_chip chip = quarter::bu97520::resolved;
    CHECK_FALSE(detail::first_misplaced_field(chip));
    std::swap(chip.frames.items[1].direction, chip.frames.items[2].direction);
    CHECK(detail::first_misplaced_field(chip).place[0] == detail::number_of(sf::fields::pg::id));
}

TEST_CASE("the majority's cells are picked in either order") {
    detail::cell_survey<3> cells;
    for (const bool in_majority : {true, false, false}) {
        detail::surveyed_cell cell{};
        cell.in_majority = in_majority;
        cells.add(cell);
    }
    CHECK(detail::pick_cells(cells, detail::which_cells::majority, detail::cell_order::rising).size == 1);
    CHECK(detail::pick_cells(cells, detail::which_cells::all, detail::cell_order::falling)[2].in_majority);
}

struct row {
    uint32_t even;
    uint32_t uneven;
};

struct rows {
    static constexpr detail::list<row, 3> value{row{5, 5}, row{8, 30}, row{11, 7}};
};

TEST_CASE("a column that rises evenly needs no table") {
    CHECK(detail::lookup_facts<rows, &row::even>::find_linear());
    CHECK_FALSE(detail::lookup_facts<rows, &row::uneven>::find_linear());
    CHECK(detail::lookup_facts<rows, &row::uneven>::find_largest() == 30);
}

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming): Arduino's name
class __FlashStringHelper;

TEST_CASE("Arduino's flash strings are known by name, in any namespace") {
    CHECK(detail::is_flash_helper<__FlashStringHelper>());
    CHECK_FALSE(detail::is_flash_helper<row>());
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

} // namespace planning_test
