// Tables with commons as rows, and several rows of pins at the top.
#include "support/tables.hpp"

namespace pin_rows_test {

using sf::fault;
using namespace tables;

const std::string rows = "COM0 A B\nCOM1 - -\n";

TEST_CASE("of two rows of the glass's pins, the lower is used, with a warning, unless the user chooses") {
    const std::string text = "Glass 401\nPIN 5 6\n-----\nMCU SEG1 SEG0\n" + rows;
    const sf::glass_table glass = table(text).wired_from(1);
    CHECK(read(glass) == "A@2:1 B@1:1");
    CHECK(is_only(problems(glass), fault::glass_two_pin_rows, 4, 2));
    CHECK(read(glass.pin_column(1)) == "A@1:1 B@2:1");
    CHECK(read(glass.pin_column(2)) == "A@2:1 B@1:1");
    CHECK(problems(glass.pin_column(1)).empty());
    CHECK(problems(glass.pin_column(2)).empty());
    CHECK(read(glass.pin_column(9)) == "A@2:1 B@1:1");
    CHECK(is(problems(glass.pin_column(9)).back(), fault::glass_pin_column_unused, 4, 9));
}

TEST_CASE("there is no warning where either row of pins gives the same wiring") {
    CHECK(problems(table("PIN 5 6\nMCU SEG1 SEG0\n" + rows).wired_to({7, 3})).empty());
    CHECK(problems(table("PIN 5 6\nMCU SEG0 SEG1\n" + rows).wired_from(1)).empty());
    CHECK(problems(table("CHIP S20 S21\nPIN 5 6\n" + rows).wired_from(20)).empty());
    CHECK(problems(table("BYTE 0 0\nPIN 6 5\n" + rows).wired_from(1)).empty());
}

TEST_CASE("without wiring, a row of chip pins is the pin") {
    const std::string text =
        GENERATE(as<std::string>{}, "CHIP S20 S21\nPIN 5 6\n" + rows, "PIN 5 6\nCHIP S20 S21\n" + rows,
                 "// | CHIP | - | S20 | S21 |\n// | PIN | 1 | 5 | 6 |\n// | COM0 | COM0 | A | B |",
                 "CHIP S20 S21\nPIN 5 6\nCOM0 A -\nCHIP S21 S22\nPIN 7 8\nCOM0 B -");
    INFO(text);
    CHECK(read(table(text)) == "A@20:1 B@21:1");
    CHECK(problems(table(text)).empty());
}

TEST_CASE("with wiring, the glass's pins are used, and a row of other chip pins is a warning") {
    const std::string above = "CHIP S20 S21\nPIN 5 6\n" + rows;
    const std::string below = "PIN 5 6\nCHIP S20 S21\n" + rows;
    CHECK(read(table(above).wired_from(1)) == "A@1:1 B@2:1");
    CHECK(read(table(below).wired_from(1)) == "A@1:1 B@2:1");
    CHECK(is_only(problems(table(above).wired_from(1)), fault::glass_two_pin_rows, 2, 1));
    CHECK(is_only(problems(table(below).wired_from(1)), fault::glass_two_pin_rows, 1, 2));

    // A choice that cannot be wired leaves the table as it was.
    CHECK(read(table(above).wired_from(1).pin_column(1)) == "A@1:1 B@2:1");
    CHECK(
        is(problems(table(above).wired_from(1).pin_column(1)).back(), fault::glass_pin_column_unused, 2, 1));
}

} // namespace pin_rows_test
