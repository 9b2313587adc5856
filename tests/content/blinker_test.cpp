// Blinking.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace blinker_test {

using meter::digits;
using meter::panel;
using sf::milliseconds;

TEST_CASE("blinking keeps its rhythm across a wrap of the clock") {
    const uint32_t start = GENERATE(7U, 0xFFFF'FFFFU - 1200);
    sf::blinker blink{milliseconds{500}};
    for (uint32_t passed = 0; passed < 4000; passed += 50) {
        const bool lit = passed % 1000 < 500;
        REQUIRE(blink.lit(milliseconds{start + passed}) == lit);
        REQUIRE(printed<panel>(digits<4>, blink.show(42, milliseconds{start + passed})) ==
                (lit ? "__42" : "____"));
    }
    blink.restart(milliseconds{123});
    CHECK(blink.lit(milliseconds{622}));
    CHECK(sf::blinker{milliseconds{0}}.lit(milliseconds{5}));
}

TEST_CASE("a time just before a restart counts as no time, and a long gap still counts") {
    const uint32_t start = GENERATE(0U, 1001U);
    sf::blinker blink{milliseconds{250}};
    blink.restart(milliseconds{start});
    for (const uint32_t earlier : {1U, 250U, 60'000U}) {
        CHECK(blink.lit(milliseconds{start - earlier}));
    }
    CHECK(blink.lit(milliseconds{start + 249}));
    CHECK_FALSE(blink.lit(milliseconds{start + 250}));
    constexpr uint32_t forty_days = 40U * 24 * 60 * 60 * 1000;
    CHECK(blink.lit(milliseconds{start + forty_days + 249}));
    CHECK_FALSE(blink.lit(milliseconds{start + forty_days + 250}));
}

} // namespace blinker_test
