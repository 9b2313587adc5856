// Scrolling.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace scroller_test {

using meter::digits;
using meter::panel;
using sf::milliseconds;

TEST_CASE("text scrolls out to the left and back in, across a wrap of the clock") {
    const uint32_t start = GENERATE(0U, 0xFFFF'FFFFU - 350);
    sf::scroller banner{"12.345", milliseconds{100}};
    names seen;
    for (uint32_t step = 0; step < 11; ++step) {
        seen.push_back(printed<panel>(digits<4>, banner.at(milliseconds{start + step * 100})));
        CHECK(printed<panel>(digits<4>, banner.at(milliseconds{start + step * 100 + 99})) == seen.back());
    }
    CHECK(seen == names{"12.34", "2.345", "345_", "45__", "5___", "____", "___1", "__12.", "_12.3", "12.34",
                        "2.345"});
}

TEST_CASE("a scroller catches up after a pause, restarts, and leaves short text alone") {
    sf::scroller banner{"0123456789", milliseconds{100}};
    banner.at(milliseconds{5000});
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{5350})) == "3456");
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{5400})) == "4567");
    CHECK(printed<panel>(digits<10>, banner.at(milliseconds{5400})) == "0123456789");
    banner.restart(milliseconds{6000});
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{6050})) == "0123");
}

TEST_CASE("a scrolling point that has no place takes its digit along, except at the edge") {
    sf::scroller banner{"87.9000", milliseconds{1}};
    CHECK(printed<panel>(panel::cells<23, 24>{}, banner.at(milliseconds{0})) == "87");
    CHECK(printed<panel>(panel::cells<23, 25>{}, banner.at(milliseconds{0})) == "8_9 not showable");
}

TEST_CASE("a time just before the last one counts as no time") {
    sf::scroller banner{"0123456789", milliseconds{300}};
    banner.restart(milliseconds{1001});
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{1000})) == "0123");
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{1300})) == "0123");
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{1301})) == "1234");
    CHECK(printed<panel>(digits<4>, banner.at(milliseconds{1290})) == "1234");
}

TEST_CASE("text that fits stands where it is aligned") {
    sf::scroller name{sf::text{"HP"}.align(sf::align::centre), milliseconds{300}};
    CHECK(printed<panel>(digits<4>, name.at(milliseconds{0})) == "_HP_");
    CHECK(printed<panel>(digits<4>, name.at(milliseconds{900})) == "_HP_");
    sf::scroller longer{sf::text{"012345"}.align(sf::align::right), milliseconds{300}};
    CHECK(printed<panel>(digits<4>, longer.at(milliseconds{0})) == "0123");
}

TEST_CASE("a scroller pauses at its start in each lap") {
    sf::scroller banner{"012", milliseconds{100}};
    banner.pause(milliseconds{250});
    const auto at = [&banner](int time) { return printed<panel>(digits<2>, banner.at(milliseconds{time})); };
    for (const int lap : {0, 750}) {
        CHECK(at(lap) == "01");
        CHECK(at(lap + 349) == "01");
        CHECK(at(lap + 350) == "12");
        CHECK(at(lap + 749) == "_0");
    }
    CHECK_FALSE(banner.finished(milliseconds{100'000}));
}

TEST_CASE("a scroller makes one pass, and says when it has ended") {
    sf::scroller message = sf::scroller{"21°C", milliseconds{100}}.pause(milliseconds{1500}).once();
    CHECK_FALSE(message.finished(milliseconds{1000}));
    CHECK(printed<panel>(digits<2>, message.at(milliseconds{2899})) == "C_");
    CHECK_FALSE(message.finished(milliseconds{2899}));
    for (const uint32_t later : {2900U, 3000U, 0x9000'0000U, 1010U}) { // the last has wrapped
        CHECK(message.finished(milliseconds{later}));
        CHECK(printed<panel>(digits<2>, message.at(milliseconds{later})) == "__");
        CHECK(printed<panel>(digits<4>, message.at(milliseconds{later})) == "21°C");
    }
    message.restart(milliseconds{5000});
    CHECK_FALSE(message.finished(milliseconds{5000}));
    CHECK(printed<panel>(digits<2>, message.at(milliseconds{5000})) == "21");
    static_assert(sf::scroller{"", milliseconds{1}}.once().finished({}));
}

} // namespace scroller_test
