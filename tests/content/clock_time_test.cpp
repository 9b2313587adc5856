// Clocks and timers. '_' is a blank cell.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace clock_time_test {

using meter::digits;
using meter::panel;

TEST_CASE("the clock") {
    CHECK(printed<panel>(meter::clock, sf::clock_time{0, 5}) == "_0:05");
    CHECK(printed<panel>(meter::clock, sf::clock_time{9, 5}.zero_padded()) == "09:05");
    CHECK(printed<panel>(meter::clock, sf::clock_time{23, 59}.colon(false)) == "2359");
    CHECK(printed<panel>(meter::long_clock, sf::clock_time{1, 2, 3}.colon(true)) == "_1:02:03");
    CHECK(printed<panel>(meter::long_clock, sf::clock_time{1, 2, 3}.zero_padded()) == "01:02:03");
    CHECK(printed<panel>(digits<4>, sf::clock_time{12, 34}) == "---- not showable");
}

TEST_CASE("a timer passes 99 where its cells allow, and shows dashes where they do not") {
    CHECK(printed<panel>(panel::cells<25, 29>{}, sf::clock_time{100, 7}) == "100:07");
    CHECK(printed<panel>(panel::cells<25, 31>{}, sf::clock_time{999, 59, 59}) == "999:59:59");
    CHECK(printed<panel>(meter::clock, sf::clock_time{100, 7}) == "---- overflow");
    CHECK(printed<panel>(digits<10>, sf::clock_time{42'949'672, 59}.colon(false)) == "4294967259");
    CHECK(printed<panel>(digits<10>, sf::clock_time{42'949'673, 0}.colon(false)) == "---------- overflow");
    CHECK(printed<panel>(meter::long_clock, sf::clock_time{429'497, 0, 0}) == "------ overflow");
    CHECK(printed<panel>(meter::clock, sf::clock_time{1, 256}) == "____ out of range");
    CHECK(printed<panel>(meter::long_clock, sf::clock_time{1, 0, -1}) == "______ out of range");
}

} // namespace clock_time_test
