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

} // namespace scroller_test
