// Several icons as one.
#include "support/gauges.hpp"
#include "support/test.hpp"

namespace group_test {

using gauges::panel;

constexpr auto left = panel::icon("LEFT");
constexpr auto pair = sf::group(panel::icon("T1"), panel::icon("U1"));
constexpr auto digit = panel::cell<1>{};

names lit_in(const panel::image& image) { return sf::host::screen_of<panel>(image).icons(); }

static_assert(panel::image{}.set(pair).lit(pair) && !panel::image{}.set(panel::icon("T1")).lit(pair));

TEST_CASE("a group is set and cleared as one") {
    panel::image image;
    CHECK(image.set(sf::group(left, pair)) == sf::status::ok);
    CHECK(lit_in(image) == names{"T1", "U1", "LEFT"});
    CHECK(image.lit(pair));
    image.set(pair, false);
    CHECK(lit_in(image) == names{"LEFT"});
    CHECK_FALSE(image.lit(sf::group(left, pair)));
}

TEST_CASE("a group is a step of a bar or a choice") {
    CHECK(lit_in(panel::image{}.set(sf::bar(left, pair), 1)) == names{"LEFT"});
    CHECK(lit_in(panel::image{}.fill().set(sf::choice(left, pair), 1)).size() == panel::icon_count - 1);
    CHECK(lit_in(panel::image{}.set(sf::choice(left, pair), 1)) == names{"T1", "U1"});
}

TEST_CASE("a group is the sign or the half of a number") {
    const auto both = [](int tenths) { return sf::fixed(tenths, sf::decimals{1}).sign(left).half(pair); };
    panel::image image;
    CHECK(image.print(digit, both(-35)) == sf::status::ok);
    CHECK(lit_in(image) == names{"T1", "U1", "LEFT"});
    CHECK(sf::host::screen_of<panel>(image).shows(digit, both(-35)));
    image.print(digit, both(-30));
    CHECK(lit_in(image) == names{"LEFT"});
    CHECK(lit_in(panel::image{}.print(digit, sf::number(-3).sign(pair))) == names{"T1", "U1"});
}

TEST_CASE("an icon that several groups have is lit if any of their steps is") {
    constexpr auto with_t1 = sf::group(left, panel::icon("T1"));
    constexpr auto with_u1 = sf::group(panel::icon("U1"), left);
    constexpr auto modes = sf::choice(with_t1, with_u1, panel::icon("T2"));
    CHECK(lit_in(panel::image{}.set(modes, 0)) == names{"T1", "LEFT"});
    CHECK(lit_in(panel::image{}.set(modes, 1)) == names{"U1", "LEFT"});
    CHECK(lit_in(panel::image{}.set(left).set(modes, 2)) == names{"T2"});
    CHECK(lit_in(panel::image{}.set(sf::bar(with_t1, with_u1), 1)) == names{"T1", "LEFT"});
    CHECK(lit_in(panel::image{}.set(sf::bar(with_t1, with_u1).pointer(), 1)) == names{"T1", "LEFT"});
}

} // namespace group_test
