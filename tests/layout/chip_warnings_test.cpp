// The warnings about a layout that passes its checks.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace chip_warnings_test {

namespace detail = sf::detail;

TEST_CASE("swapped DD codes put PG where the datasheet's text does not") {
    detail::resolved_chip chip = quarter::bu97520::resolved;
    CHECK_FALSE(detail::first_misplaced_field(chip));
    std::swap(chip.frames.items[1].direction, chip.frames.items[2].direction);
    CHECK(detail::first_misplaced_field(chip).place[0] == detail::number_of(sf::fields::pg::id));
}

} // namespace chip_warnings_test
