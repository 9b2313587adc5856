// Numbers and clocks on real cells. '_' is a blank cell.
#include <cmath>

#include "support/panels.hpp"
#include "support/test.hpp"

namespace number_writer_test {

using meter::digits;
using meter::panel;
using sf::decimals;

TEST_CASE("zeros, signs and points") {
    CHECK(printed<panel>(digits<4>, 0) == "___0");
    CHECK(printed<panel>(digits<4>, sf::fixed(0, decimals{2})) == "_0.00");
    CHECK(printed<panel>(digits<4>, sf::rounded(0.0F, decimals{2})) == "_0.00");
    CHECK(printed<panel>(digits<4>, sf::fixed(5, decimals{2})) == "_0.05");
    CHECK(printed<panel>(digits<4>, sf::fixed(-5, decimals{1})) == "_-0.5");
    CHECK(printed<panel>(digits<4>, sf::number(-7).zero_padded()) == "-007");
    CHECK(printed<panel>(digits<4>, sf::fixed(-10, decimals{1})) == "_-1.0");
    CHECK(printed<panel>(digits<6>, sf::rounded(-9.96, decimals{3})) == "_-9.960");
    CHECK(printed<panel>(digits<4>, sf::rounded(-0.004, decimals{2})) == "_0.00");
}

TEST_CASE("what does not fit is dashes") {
    CHECK(printed<panel>(digits<4>, sf::rounded(9.9996, decimals{3})) == "---- overflow");
    CHECK(printed<panel>(digits<3>, 1000) == "--- overflow");
    CHECK(printed<panel>(digits<3>, -100) == "--- overflow");
    CHECK(printed<panel>(digits<4>, 65536 + 12) == "---- overflow");
    CHECK(printed<panel>(digits<4>, sf::fixed(1, decimals{4})) == "---- overflow");
    CHECK(printed<panel>(digits<4>, "12345") == "---- overflow");
    for (const float each : {NAN, INFINITY, -INFINITY, 3e38F}) {
        CHECK(printed<panel>(digits<4>, sf::rounded(each, decimals{1})) == "---- overflow");
    }
}

TEST_CASE("the ends of each integer type") {
    CHECK(printed<panel>(digits<10>, 2147483647) == "2147483647");
    CHECK(printed<panel>(digits<11>, INT32_MIN) == "-2147483648");
    CHECK(printed<panel>(digits<4>, int8_t{-128}) == "-128");
    CHECK(printed<panel>(digits<20>, INT64_MIN) == "-9223372036854775808");
    CHECK(printed<panel>(digits<20>, UINT64_MAX) == "18446744073709551615");
}

TEST_CASE("a wrong number is never shown") {
    CHECK(printed<panel>(meter::half_and_three, 1999) == "1999");
    CHECK(printed<panel>(meter::half_and_three, 2000) == "_--- overflow");
    CHECK(printed<panel>(meter::half_and_three, -100) == "_--- overflow");
    CHECK(printed<panel>(meter::half_and_three, "2000") == "_--- not showable");
    CHECK(printed<panel>(meter::half_and_three, sf::number(7).zero_padded()) == "_007");
    CHECK(printed<panel>(meter::half_and_three, sf::number(-7).zero_padded()) == "_-07");
    CHECK(printed<panel>(panel::cells<23, 25>{}, sf::fixed(125, decimals{1})) == "--- not showable");
    CHECK(printed<panel>(panel::cells<23, 25>{}, "12.5") == "--- not showable");
    CHECK(printed<panel>(panel::cells<23, 25>{}, sf::text{"12.5"}.clipped()) == "1_5 not showable");
    CHECK(printed<panel>(panel::cells<21, 23>{}, -5) == "-_5");
}

TEST_CASE("the clock") {
    CHECK(printed<panel>(meter::clock, sf::clock_time{0, 5}) == "_0:05");
    CHECK(printed<panel>(meter::clock, sf::clock_time{9, 5}.zero_padded()) == "09:05");
    CHECK(printed<panel>(meter::clock, sf::clock_time{23, 59}.colon(false)) == "2359");
    CHECK(printed<panel>(meter::long_clock, sf::clock_time{1, 2, 3}.colon(true)) == "_1:02:03");
    CHECK(printed<panel>(meter::long_clock, sf::clock_time{1, 2, 3}.zero_padded()) == "01:02:03");
    CHECK(printed<panel>(digits<4>, sf::clock_time{12, 34}) == "---- not showable");
}

} // namespace number_writer_test
