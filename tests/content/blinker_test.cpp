// Blinking.
#include <glasses/hbuster.hpp>
#include <segframe/chips/lc75823.hpp>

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

template <class Content> constexpr auto in_dark(const Content& content) {
    sf::blinker blink{milliseconds{1}};
    blink.restart({});
    return blink.show(content, milliseconds{1});
}

static_assert(panel::image{}.print(meter::clock, in_dark(sf::clock_time{12, 34}).only(1)) ==
              panel::image{}.print(meter::clock, "1 :34"));

TEST_CASE("only some cells blink, and their points and colons stay") {
    const sf::clock_time time{12, 34};
    CHECK(printed<panel>(meter::clock, in_dark(time).only(1)) == "1_:34");
    CHECK(printed<panel>(meter::clock, in_dark(time).only(2, 2)) == "12:__");
    CHECK(printed<panel>(meter::clock, in_dark(time.colon(false)).only(1)) == "1_34");
    CHECK(printed<panel>(meter::clock, sf::blinker{milliseconds{1}}.show(time, {}).only(1)) == "12:34");
    CHECK(printed<panel>(panel::cells<4, 1>{}, in_dark("AB.CD").only(1U)) == "A_.Cd");
    CHECK(printed<panel>(digits<4>, in_dark(sf::number(7).prefix("P")).only(3)) == "P___");
    CHECK(sf::host::screen_of<panel>(panel::image{}.print(meter::clock, "1 :34"))
              .shows(meter::clock, in_dark(time).only(1)));

    using radio = sf::panel<sf::lc75823, glasses::hbuster>;
    CHECK(printed<radio>(radio::cells<1, 4>{}, in_dark(sf::fixed(879, sf::decimals{1})).only(1, 3)) ==
          "8_._");
}

TEST_CASE("a cell that the field lacks changes nothing, in either phase") {
    for (const auto& [first, count] : {std::pair{4, 1}, {3, 2}, {-1, 1}, {0, -1}, {256, 1}}) {
        CHECK(printed<panel>(digits<4>, in_dark(1234).only(first, count)) == "____ out of range");
        CHECK(printed<panel>(digits<4>, sf::blinker{milliseconds{1}}.show(1234, {}).only(first, count)) ==
              "____ out of range");
    }
}

TEST_CASE_METHOD(rig<panel>, "the dark phase is sent once") {
    lcd.print(digits<4>, 1234);
    flushed();
    lcd.print(digits<4>, in_dark(1234).only(2));
    CHECK(lcd.pending());
    lcd.print(digits<4>, in_dark(1234).only(2));
    flushed();
    CHECK(screen().text(digits<4>) == "12 4");
    lcd.print(digits<4>, in_dark(1234).only(2));
    CHECK_FALSE(lcd.pending());
}

} // namespace blinker_test
