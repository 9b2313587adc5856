// Clipped text. '_' is a blank cell.
#include "support/panels.hpp"
#include "support/random_glass.hpp"

namespace styled_text_writer_test {

using meter::panel;

TEST_CASE("a letter stays when its point or colon has no place") {
    constexpr panel::cells<23, 26> one_point;
    CHECK(printed<panel>(one_point, sf::text{"dr. P"}.clipped()) == "dr_P not showable");
    CHECK(printed<panel>(one_point, sf::text{"H.E.L.P."}.clipped()) == "H.ELP not showable");
    CHECK(printed<panel>(meter::clock, sf::text{"PrE: "}.clipped()) == "PrE_ not showable");
    CHECK(printed<panel>(one_point, sf::text{"87.9"}.clipped()) == "8_9_ not showable");
    CHECK(printed<panel>(one_point, sf::text{"dr. P"}.align(sf::align::left)) == "---- not showable");
}

TEST_CASE("text that has lost a digit makes no frame pending when it is printed again") {
    recording_bus bus;
    sf::display<panel, recording_bus> lcd{bus};
    lcd.print(panel::cells<23, 26>{}, sf::text{"87.9"}.clipped());
    lcd.flush();
    lcd.print(panel::cells<23, 26>{}, sf::text{"87.9"}.clipped());
    CHECK_FALSE(lcd.pending());
}

TEST_CASE("on any glass, clipping never loses a letter that its cell can show") {
    dice random{22};
    unsigned letters_before_marks = 0;
    for (int round = 0; round < 150; ++round) {
        const random_row row{random};
        std::string text;
        std::string in_cells; // the character that each cell should get
        while (in_cells.size() < row.size() + 2) {
            in_cells += "AbCdEHLPrMW17"[random.below(13)];
            text += in_cells.back();
            if (const char mark = ".: "[random.below(3)]; mark != ' ') {
                text += mark;
                const bool folds = row.text().find(mark == '.' ? "DP" : "COL") != std::string::npos;
                in_cells += folds ? "" : std::string{mark};
                letters_before_marks += 1;
            }
        }
        INFO(row.text() << text);
        random_row::picture clipped = row.blank();
        REQUIRE(sf::detail::write_content(row.all(), clipped, sf::text{text.c_str()}.clipped()) ==
                sf::status::overflow);
        for (size_t cell = 1; cell <= row.size(); ++cell) {
            random_row::picture alone = row.blank();
            if (const char letter = in_cells[cell - 1];
                std::isalpha(letter) != 0 &&
                sf::detail::write_content(row.cells(cell, cell), alone, letter) == sf::status::ok) {
                REQUIRE(row.strokes(clipped, cell) == row.strokes(alone, cell));
            }
        }
    }
    CHECK(letters_before_marks > 300);
}

} // namespace styled_text_writer_test
