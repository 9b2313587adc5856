// The proof that a product's parts cover its glass.
#include "support/gauges.hpp"
#include "support/test.hpp"

namespace coverage_test {

using gauges::panel;

constexpr auto digit = panel::cell<1>{};
constexpr panel::field as_value = digit;
constexpr auto tacho = panel::bar<3>("T{n}", "U{n}");
constexpr auto fuel = panel::bar<4>("FUEL{n}").rounded_up();
constexpr auto left = panel::icon("LEFT");
constexpr auto volume = sf::group(panel::icon("V01"), panel::icon("V02"));
constexpr auto modes = sf::choice(left, volume);
constexpr auto lights = sf::bar(sf::led{1}, sf::led{2});

static_assert(panel::covered_by<digit, tacho, fuel, left, volume>);
static_assert(panel::covered_by<as_value, tacho, fuel, modes, lights>);

template <class... Parts> sf::problem verdict_on(const Parts&... parts) {
    return sf::detail::check_coverage<panel::plan, panel::glass>(parts...);
}

TEST_CASE("the first segment that is left over or claimed twice is named") {
    CHECK_FALSE(verdict_on(digit, tacho, fuel, modes, lights));
    CHECK_FALSE(verdict_on(as_value, tacho, fuel, volume, sf::segment{5, sf::common{1}}));
    CHECK(is(verdict_on(digit, tacho, fuel, left), sf::fault::segment_left_over, 3, 3));
    CHECK(is(verdict_on(tacho, fuel, modes), sf::fault::segment_left_over, 4, 1));
    CHECK(is(verdict_on(digit, tacho, fuel, modes, left), sf::fault::segment_claimed_twice, 5, 1));
    CHECK(is(verdict_on(digit, as_value, tacho, fuel, modes), sf::fault::segment_claimed_twice, 4, 1));
}

} // namespace coverage_test
