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

} // namespace warnings_test
