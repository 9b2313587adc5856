// Finding the icons of a name pattern.
#include "support/gauges.hpp"
#include "support/test.hpp"

namespace named_icons_test {

using gauges::glass;

TEST_CASE("a pattern finds its numbers, also with leading zeros") {
    CHECK(sf::detail::find_numbered<glass>("T{n}", 2) == 3);
    CHECK(sf::detail::find_numbered<glass>("V{n}", 2) == 12);
    CHECK(sf::detail::find_numbered<glass>("V{n}", 3) == 0);
    CHECK(sf::detail::find_numbered<glass>("LEFT", 1) == 0);
}

TEST_CASE("steps count from 0 only if the glass has a step 0") {
    CHECK(sf::detail::first_step<glass>("FUEL{n}") == 0);
    CHECK(sf::detail::first_step<glass>("T{n}") == 1);
    CHECK(sf::detail::has_steps<glass>(4, "FUEL{n}"));
    CHECK_FALSE(sf::detail::has_steps<glass>(5, "FUEL{n}"));
    CHECK(sf::detail::has_steps<glass>(3, "T{n}"));
    CHECK_FALSE(sf::detail::has_steps<glass>(4, "T{n}"));
}

} // namespace named_icons_test
