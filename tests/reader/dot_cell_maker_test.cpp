// Declaring dot grids: each form, turning, and every error.
#include "support/constant_text.hpp"
#include "support/tables.hpp"

namespace dot_cell_maker_test {

using sf::dot_grid;
using sf::fault;
using namespace tables;

using chip = quarter::bu97540;

/// Each dot cell as "cell: " and its rows, where a dot is its pin and common; or the first problem.
template <class Chip = chip>
std::string dots(const sf::glass_table& glass, const sf::settings<Chip>& board = sf::settings<Chip>{}) {
    const sf::detail::parsed_glass parsed = sf::detail::parse(glass);
    const auto placed = sf::detail::place(parsed, sf::detail::chip_set_of(sf::detail::access::state(board)));
    if (placed.report.found) {
        return fmt::format("{}", placed.report.found);
    }
    names parts;
    for (size_t cell = 0; cell <= sf::detail::last_cell; ++cell) {
        const sf::detail::dot_extent size = parsed.map.dot_size(cell);
        for (unsigned row = 0; row < size.rows; ++row) {
            parts.push_back(row == 0 ? fmt::format("{}:", cell) : "/");
            for (unsigned column = 0; column < size.columns; ++column) {
                const auto place = placed.places.at(parsed.map.find_dot(cell, column, row));
                parts.push_back(fmt::format("{}.{}", place.pin, place.common));
            }
        }
    }
    return fmt::format("{}", fmt::join(parts, " "));
}

sf::problem error(const sf::glass_table& glass, const sf::settings<chip>& board = {}) {
    return sf::check_panel(glass, board);
}

constexpr sf::segment corner(sf::pin pin, unsigned common) { return {pin, sf::common{common}}; }

/// A table of two cells of 2 by 2 dots, from their names column by column.
std::string two_cells(const std::array<const char*, 8>& each) {
    return fmt::format("PIN;COM1;COM2\nS1;{};{}\nS2;{};{}\nS3;{};{}\nS4;{};{}", each[0], each[1], each[2],
                       each[3], each[4], each[5], each[6], each[7]);
}

constexpr dot_grid square{2, 2};
constexpr const char* cells_3_and_4 = "3: 1.1 2.1 / 1.2 2.2 4: 3.1 4.1 / 3.2 4.2";
const std::string by_cell =
    two_cells({"3X1Y1", "3X1Y2", "3X2Y1", "3X2Y2", "4X1Y1", "4x1y2", "4X2Y1", "4X2Y2"});
const std::string strip = two_cells({"X0Y5", "X0Y6", "X1Y5", "X1Y6", "X2Y5", "X2Y6", "X3Y5", "X3Y6"});
constexpr dot_grid named_by_cell = square.named("{n}X{x}Y{y}");
constexpr dot_grid named_strip = square.named("X{x}Y{y}");

TEST_CASE("each form of a dot grid gives the same cells") {
    CHECK(dots(table(by_cell).dots(named_by_cell)) == cells_3_and_4);
    CHECK(dots(table(strip).dots(named_strip.cells(3, 4))) == cells_3_and_4);
    CHECK(dots(sf::no_glass.dots(square.cells(3, 4).from(corner(1, 1)))) == cells_3_and_4);
    CHECK(dots(table(two_cells({"3-1", "3-3", "3-2",
                                "3\xE2\x80\x93"
                                "4",
                                "4-1", "4-3", "4-2", "4-4"}))
                   .dots(square.named("{n}-{d}"))) == cells_3_and_4);
    CHECK(dots(table(two_cells({"P0", "P2", "P1", "P3", "P4", "P6", "P5", "P7"}))
                   .dots(square.named("P{d}").cells(3, 4))) == cells_3_and_4);
    // Without the grid, 3D1 and 3D2 are the halves of a bar.
    CHECK(dots(table(two_cells({"3D1", "3D3", "3D2", "3D4", "4D1", "4D3", "4D2", "4D4"}))
                   .dots(square.named("{n}D{d}"))) == cells_3_and_4);
}

TEST_CASE("without a grid, dots are icons") {
    CHECK(sf::detail::parse(table(by_cell)).map.icon_count == 8);
    CHECK(sf::detail::parse(table(by_cell).dots(named_by_cell)).map.icon_count == 0);
}

TEST_CASE("cells chooses or renumbers the cells of a dot grid") {
    CHECK(dots(table(strip).dots(named_strip.cells(4, 3))) == "3: 3.1 4.1 / 3.2 4.2 4: 1.1 2.1 / 1.2 2.2");
    CHECK(dots(table(by_cell).dots(named_by_cell.cells(8, 9))) ==
          "8: 1.1 2.1 / 1.2 2.2 9: 3.1 4.1 / 3.2 4.2");
    CHECK(dots(table(two_cells({"3-1", "3-3", "3-2", "3-4", "4-1", "4-2", "4-3", "4-4"}))
                   .dots(dot_grid{4, 1}.named("{n}-{d}").cells(4, 4))
                   .dots(square.named("{n}-{d}"))) == "3: 1.1 2.1 / 1.2 2.2 4: 3.1 3.2 4.1 4.2");
}

TEST_CASE("dots may be wired in any way") {
    const std::string own_pins = "// PIN 1 2\n// COM0 1-4 1-1\n// COM1 1-2 FIX";
    CHECK(dots(table(own_pins).wired_to({9, 5}).read("FIX", "1-3").dots(square.named("{n}-{d}"))) ==
          "1: 5.1 9.2 / 5.2 9.1");
    const std::string bits = "BIT NAME\nD1 1-2\nD6 1-1";
    CHECK(dots(table(bits)
                   .dots(dot_grid{2, 1}.named("{n}-{d}"))
                   .dots(dot_grid{1, 1}.cells(2, 2).from(corner(1, 2)))) == "1: 2.2 1.1 2: 1.2");
}

TEST_CASE("the columns of a grid with a corner take the segment pins, across a pair") {
    CHECK(dots(sf::no_glass.dots(dot_grid{4, 1}.cells(1, 1).from(corner(65, 2)))) ==
          "1: 65.2 67.2 72.2 73.2");
    CHECK(dots<quarter::bu97540_pair>(sf::no_glass.dots(dot_grid{3, 1}.cells(1, 1).from(corner(72, 1)))) ==
          "1: 72.1 73.1 1001.1");
    CHECK(dots(table("PIN COM1 COM2\nS1 BELL -").dots(dot_grid{1, 2}.cells(1, 1).from(corner(1, 2)))) ==
          "1: 1.2 / 1.3");
    CHECK(dots(table("PIN COM1").dots(dot_grid{1, 1}.cells(1, 1).from(corner(1, 1)))) == "1: 1.1");
}

TEST_CASE("turning moves the dots within each cell") {
    const sf::glass_table glass = table(by_cell).dots(named_by_cell);
    CHECK(dots(glass.mirrored()) == "3: 2.1 1.1 / 2.2 1.2 4: 4.1 3.1 / 4.2 3.2");
    CHECK(dots(glass.upside_down()) == "3: 2.2 1.2 / 2.1 1.1 4: 4.2 3.2 / 4.1 3.1");
    CHECK(dots(sf::no_glass.upside_down().dots(square.cells(3, 4).from(corner(1, 1)))) ==
          dots(glass.upside_down()));
}

TEST_CASE("a wrong declaration of dots names its grid") {
    const auto second = [](const dot_grid& grid) {
        return error(table(by_cell).dots(named_by_cell).dots(grid));
    };
    for (const dot_grid size : {dot_grid{9, 1}, dot_grid{1, 9}, dot_grid{0, 1}, dot_grid{1, -1}}) {
        CHECK(is(second(size.named("{n}-{d}")), fault::dots_size, 2));
    }
    CHECK(is(second(square), fault::dots_named_or_from, 2));
    CHECK(is(second(named_by_cell.from(corner(9, 1))), fault::dots_named_or_from, 2));
    for (const char* pattern :
         {"", "{n}", "{x}", "{x}{y}", "{d}0", "{d}-{x}-{y}", "{n}-{n}-{d}", "{d}-{q}", "{d}-{"}) {
        CHECK(is(second(square.named(pattern)), fault::dots_bad_pattern, 2));
    }
    CHECK(is(second(named_strip), fault::dots_without_cells, 2));
    CHECK(is(second(square.from(corner(9, 1))), fault::dots_without_cells, 2));
    CHECK(is(second(named_strip.cells(199, 200)), fault::dots_cell_number, 2, 200, 199));
    CHECK(is(second(square.named("{n}-{d}")), fault::dots_unused, 2));
    CHECK(is(second(square.cells(4, 4).from(corner(9, 1))), fault::dots_cell_twice, 2, 4));
    CHECK(is(second(dot_grid{8, 8}.cells(5, 20).from(corner(9, 1))), fault::dots_too_many, 2, 1024));
    sf::glass_table many = sf::no_glass;
    for (unsigned cell = 1; cell <= 9; ++cell) {
        many = many.dots(dot_grid{1, 1}.cells(cell, cell).from(corner(cell, 1)));
    }
    CHECK(is(error(many), fault::dots_too_many_grids, 8));
}

TEST_CASE("a table that does not fit its dot grid names the place") {
    const auto with_row = [](const char* row) { return error(table(by_cell + row).dots(named_by_cell)); };
    CHECK(is(with_row("\nS5;5X1Y1;5X2Y1"), fault::dot_missing, 5, 1, 2));
    CHECK(is(with_row("\nS5;3X02Y1;-"), fault::dot_twice, 6, 3, 3));
    CHECK(is(with_row("\nS5;3X3Y1;-"), fault::dot_outside_grid, 6));
    CHECK(is(with_row("\nS5;3X1Y3;-"), fault::dot_outside_grid, 6));
    CHECK_FALSE(with_row("\nS5;[3X1Y3];-"));
    CHECK(is(with_row("\nS5;4A;-"), fault::dots_cell_has_strokes, 6, 4));
    CHECK(is(with_row("\nS5;200X1Y1;-"), fault::dots_cell_number, 1, 200, 199));
    CHECK(is(error(table(strip).dots(named_strip.cells(1, 3))), fault::dot_missing, 3, 1, 1));
    CHECK(is(error(table(strip).dots(named_strip.cells(1, 1))), fault::dot_outside_grid, 4));
}

TEST_CASE("a dot grid that does not fit its chip names the place") {
    const auto from = [](sf::pin pin, unsigned common) {
        return square.cells(1, 2).from(corner(pin, common));
    };
    const sf::settings<chip> board;
    CHECK(is(error(sf::no_glass.dots(from(56, 1)), board.key_rows(1)), fault::dots_pin_is_key, 2, 58));
    CHECK(is(error(sf::no_glass.dots(from(1, 1)), board.pwm_port(1)), fault::dots_pin_is_port, 1, 1));
    CHECK(is(error(sf::no_glass.dots(from(65, 1)), board.external_clock(sf::hertz{100'000})),
             fault::dots_pin_is_taken, 2, 73));
    CHECK(is(error(sf::no_glass.dots(from(67, 1))), fault::dots_past_chip, 2, 73));
    CHECK(is(error(sf::no_glass.dots(from(66, 1))), fault::dots_pin_not_on_chip, 1, 66));
    CHECK(is(error(sf::no_glass.dots(from(1, 4))), fault::dots_beyond_duty, 1, 5, 4));
    CHECK(is(error(sf::no_glass.dots(from(1, 0))), fault::dots_beyond_duty, 1, 0, 4));
    CHECK(is(error(table("PIN COM2\nS3 BELL").dots(from(1, 1))), fault::dot_position_twice, 2, 3, 2));
}

/// A strip of 66 by 8 dots, as large as a BU97550 drives.
struct largest_strip : constant_text<8192> {

    constexpr largest_strip() {
        add("PIN COM1 COM2 COM3 COM4 COM5 COM6 COM7 COM8");
        for (unsigned column = 0; column < 66; ++column) {
            add("\nS", column < 63 ? column + 1 : column + 5);
            for (unsigned row = 0; row < 8; ++row) {
                add(" X", column);
                add("Y", row);
            }
        }
    }
};

using wide_chip = sf::bu97550<sf::duty::eighth, sf::placeholder_layout>;
constexpr largest_strip largest;
constexpr auto named_glass =
    sf::glass_table{largest.text, largest.size}.dots(dot_grid{6, 8}.named("X{x}Y{y}").cells(1, 11));
using named_panel = sf::panel<wide_chip, named_glass>;
static_assert(named_panel::segment_count == 528 && named_panel::cell_count == 11 &&
              named_panel::icon_count == 0);
static_assert(named_panel::where("x65y07") == corner(70, 8));

constexpr auto unnamed_glass = sf::no_glass.dots(dot_grid{6, 8}.cells(1, 11).from(corner(1, 1)));
using unnamed_panel = sf::panel<wide_chip, unnamed_glass>;
static_assert(unnamed_panel::segment_count == 528 && unnamed_panel::cell_count == 11 &&
              !unnamed_panel::has(""));

} // namespace dot_cell_maker_test
