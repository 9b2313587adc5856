// Dot cells in the terminal drawing and in SVG.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace dot_picture_test {

constexpr auto glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S1   1B    1C    BELL  -
    S2   2-1   2-3   3-1   4-1
    S3   2-2   2-4   3-2   4-2
    S4   3-3   3-4   4-3   4-4
    S5   X1Y1  X1Y2  X1Y3  -
)")
                           .dots(sf::dot_grid{2, 2}.named("{n}-{d}"))
                           .dots(sf::dot_grid{1, 3}.named("X{x}Y{y}").cells(5, 5));
using panel = sf::panel<sf::bu97540<sf::duty::quarter>, glass>;
constexpr auto picture = panel::image{}
                             .print(panel::cell<1>{}, 1)
                             .print(panel::cell<2>{}, sf::bitmap{"#.", "##"})
                             .print(panel::cell<4>{}, sf::bitmap{".#", ".."})
                             .print(panel::cell<5>{}, sf::bitmap{"#", ".", "#"})
                             .set(panel::icon("BELL"));

size_t count_in(const std::string& text, std::string_view part) {
    size_t count = 0;
    for (size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) {
        ++count;
    }
    return count;
}

TEST_CASE("the terminal drawing has the dots as grids, in a row of their own") {
    CHECK(sf::host::to_string(sf::host::screen_of<panel>(picture)) == "\n"
                                                                      "    |\n"
                                                                      "\n"
                                                                      "    |\n"
                                                                      "\n"
                                                                      "\n"
                                                                      "#. .. .# #\n"
                                                                      "## .. .. .\n"
                                                                      "         #\n"
                                                                      "[BELL]");
}

TEST_CASE("the SVG has a square for each dot, and names only the icons") {
    const std::string svg = sf::host::to_svg(sf::host::screen_of<panel>(picture));
    CHECK(count_in(svg, "<rect x=") == 15);
    CHECK(count_in(svg, R"(fill="#1c2418"/>)") == 6);
    CHECK(count_in(svg, R"(<rect x="0" y="28" width="27" height="27" fill="#1c2418"/>)") == 1);
    CHECK(count_in(svg, "<text") == 1);
}

} // namespace dot_picture_test
