// The proof that a field can show a range, against printing every value.
#include <map>

#include "support/panels.hpp"
#include "support/random_glass.hpp"

namespace range_proof_test {

using meter::digits;
using meter::panel;
using sf::clock_time;
using sf::decimals;

// These are within the compilers' default limits.
static_assert(panel::can_show(digits<6>, 0, 999'999) && !panel::can_show(digits<6>, 0, 1'000'000));
static_assert(panel::can_show(digits<11>, INT32_MIN, UINT32_MAX));
static_assert(panel::can_show(meter::long_clock, clock_time{0, 0, 0}, clock_time{99, 59, 59}));
static_assert(panel::can_show(digits<6>, sf::fixed(0, decimals{3}).fitted(), 999'999));

TEST_CASE("ranges that a half digit, a sign or a mark decides") {
    CHECK(panel::can_show(meter::half_and_three, -99, 1999));
    CHECK_FALSE(panel::can_show(meter::half_and_three, 0, 2000));
    CHECK_FALSE(panel::can_show(meter::half_and_three, 0, -100));
    CHECK(panel::can_show(meter::clock, clock_time{0, 0}, clock_time{23, 59}));
    CHECK_FALSE(panel::can_show(digits<4>, clock_time{0, 0}, clock_time{23, 59}));
    CHECK(panel::can_show(digits<4>, clock_time{0, 0}.colon(false), clock_time{23, 59}));
    CHECK(panel::can_show(digits<4>, sf::number(-9).suffix("°C"), 99));
    CHECK_FALSE(panel::can_show(digits<4>, sf::number(-9).suffix("°C"), sf::number(100).suffix("")));
    CHECK(panel::can_show(digits<20>, INT64_MIN, UINT64_MAX));
}

TEST_CASE("the second bound keeps its value, whatever its decimals") {
    CHECK(panel::can_show(digits<3>, sf::fixed(0, decimals{1}), 99));
    CHECK_FALSE(panel::can_show(digits<3>, sf::fixed(0, decimals{1}), 100));
    CHECK(panel::can_show(digits<3>, sf::fixed(0, decimals{1}), sf::fixed(9999, decimals{2})));
}

TEST_CASE("a bound that is out of range proves nothing") {
    CHECK_FALSE(panel::can_show(meter::clock, clock_time{0, 0}, clock_time{0, 60}));
    CHECK_FALSE(panel::can_show(digits<4>, 0, sf::fixed(1, decimals{10})));
    CHECK_FALSE(panel::can_show(digits<4>, sf::fixed(1, decimals{10}), 0));
}

TEST_CASE("on any glass, the proof agrees with printing every value") {
    dice random{199};
    std::map<bool, unsigned> answers;
    for (int round = 0; round < 120; ++round) {
        const random_row row{random};
        const auto cells = row.cells(1, 2 + random.below(std::min<size_t>(row.size() - 1, 3)));
        random_row::picture scratch = row.blank();
        const auto prints = [&](const auto& content) {
            return sf::detail::write_content(cells, scratch, content) == sf::status::ok;
        };
        const auto compare = [&](int low, auto make) {
            const int high = low + static_cast<int>(random.below(120) >> random.below(4));
            bool every = true;
            for (int value = low; every && value <= high; ++value) {
                every = prints(make(value));
            }
            INFO(row.text() << cells.size() << " cells, " << low << " to " << high);
            REQUIRE(sf::detail::shows_range(prints, make(low), make(high)) == every);
            ++answers[every];
        };
        const int near_a_carry = std::array{0, -100, 100, 200, 1000, 2000, 3000, 10'000}[random.below(8)] -
                                 static_cast<int>(random.below(60));
        compare(near_a_carry, [](int value) { return value; });
        compare(near_a_carry, [](int value) { return sf::hex(value).zero_padded(); });
        compare(near_a_carry, [](int value) { return sf::fixed(value, decimals{1}).align(sf::align::left); });
        compare(near_a_carry,
                [](int value) { return sf::fixed(value, decimals{2}).fitted().optional_zero(); });
        compare(static_cast<int>(random.below(1300)),
                [](int value) { return clock_time{value / 60, value % 60}.colon(false); });
    }
    CHECK(answers[true] > 100);
    CHECK(answers[false] > 100);
}

TEST_CASE("the trials find any one digit that fails in any one place") {
    dice random{10};
    for (int round = 0; round < 2000; ++round) {
        const uint64_t low = random.below(3000);
        const uint64_t high = low + (random.below(3000) >> random.below(10));
        const size_t size = 1 + random.below(4);
        const size_t place = random.below(size);
        const auto digit = static_cast<char>('0' + random.below(10));
        const auto shows = [&](uint64_t value) {
            const std::string text = std::to_string(value);
            return text.size() != size || text[place] != digit;
        };
        bool every = true;
        for (uint64_t value = low; every && value <= high; ++value) {
            every = shows(value);
        }
        REQUIRE(sf::detail::digit_trials{sf::detail::numeral_system{}, shows}.all_shown(low, high) == every);
    }
}

} // namespace range_proof_test
