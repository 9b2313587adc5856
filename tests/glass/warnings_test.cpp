// The warnings about a glass table that parses.
#include "support/test.hpp"

namespace warnings_test {

namespace detail = sf::detail;

inline constexpr auto stray_stroke =
    sf::glass_table("PIN COM1 COM2 COM3 COM4\nS1 1A 1B 1C 1D\nS2 1E 1F 1H 1I");
inline constexpr auto one_diagonal =
    sf::glass_table("PIN COM1 COM2 COM3 COM4\nS1 1A 1B 1C 1D\nS2 1E 1F 1G 1H");
inline constexpr auto meant = one_diagonal.as_written();

template <const sf::glass_table& Glass> sf::problem warning_of() {
    return detail::first_warning(detail::parsed_for<Glass>.map, detail::access::state(Glass));
}

TEST_CASE("a warning about a glass names its line, unless the table is meant as written") {
    CHECK(warning_of<stray_stroke>().cause == sf::fault::icon_like_stroke);
    CHECK(warning_of<one_diagonal>().cause == sf::fault::odd_cell);
    CHECK(warning_of<one_diagonal>().place[0] == 3);
    CHECK_FALSE(warning_of<meant>());
}

sf::problem warning_in(const std::string& rows, const sf::lettering& letters = {}) {
    const std::string text = "PIN COM1 COM2 COM3 COM4\n" + rows;
    const auto table = sf::glass_table{text.data(), text.size()}.lettering(letters);
    const detail::parsed_glass parsed = detail::parse(table);
    REQUIRE_FALSE(parsed.report.found);
    return detail::first_warning(parsed.map, detail::access::state(table));
}

TEST_CASE("two inner strokes in a seven-segment cell are suspected of being icons") {
    const std::string digit = "S1 4D 4E 4G 4F\nS2 4C 4B 4A ";
    CHECK(is(warning_in(digit + "-\nS3 4H 4L - -"), sf::fault::odd_cell, 4, 4));
    CHECK(is(warning_in(digit + "4K\nS3 4N - - -"), sf::fault::odd_cell, 4, 4));
    CHECK(is(warning_in(digit + "-\nS3 4J 4M - -"), sf::fault::odd_cell, 4, 4));
    CHECK_FALSE(warning_in(digit + "-\nS3 4J+4M - - -"));
    CHECK_FALSE(warning_in(digit + "-\nS3 [4H] [4L] - -"));
    const std::string spread = "S1 4E 4F - -\nS2 4C 4B 4L -\nS3 4A 4G 4D ";
    CHECK_FALSE(warning_in(spread + "4N"));
    CHECK(warning_in(spread + "4H").cause == sf::fault::odd_cell);
}

TEST_CASE("a letter that the lettering makes an icon causes no warning") {
    const std::string rows = "S1 1H 1K 1I -";
    CHECK(warning_in(rows).cause == sf::fault::icon_like_stroke);
    CHECK_FALSE(warning_in(rows, sf::lettering{}.letter('i', sf::stroke::none)));
    CHECK(warning_in("S1 1H 1K 1L -", sf::lettering::st()).cause == sf::fault::icon_like_stroke);
}

TEST_CASE("a point must lie beside the strokes on its pin") {
    const auto with_points = [](const char* left_of_two, const char* right_of_two, const char* on_own_pin) {
        return warning_in(
            fmt::format("S1 1F 1G 1E -\nS2 1A 1B 1C 1D\nS3 2F 2G 2E {}\nS4 2A 2B 2C {}\nS5 {} - - -",
                        left_of_two, right_of_two, on_own_pin));
    };
    CHECK_FALSE(with_points("1DP", "2DP", "-"));
    CHECK_FALSE(with_points("-", "-", "1DP"));
    CHECK_FALSE(with_points("-", "1COL", "-"));
    CHECK(is(with_points("-", "1DP", "-"), sf::fault::point_far_from_pin, 5, 1));
    CHECK(is(with_points("2DP", "-", "-"), sf::fault::point_far_from_pin, 4, 2));
    CHECK_FALSE(warning_in("S1 1A 1B 1C 1D\nS2 1E 1F 1G 1DP"));
}

TEST_CASE("a field whose first cell has no point causes no warning if the pins confirm the other points") {
    constexpr auto table =
        sf::glass_table("PIN COM1 COM2\nS1 1E -\nS2 1C -\nS3 2E -\nS4 2C 2DP\nS5 3E -\nS6 3C 3DP");
    const auto unconfirmed = table.read("2DP", "3DP").read("3DP", "2DP");
    CHECK_FALSE(detail::points_warning(detail::parse(table).map, detail::access::state(table), {1, 3}));
    CHECK(detail::points_warning(detail::parse(unconfirmed).map, detail::access::state(unconfirmed), {1, 3})
              .cause == sf::fault::points_against_field);
}

} // namespace warnings_test
