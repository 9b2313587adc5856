// Numbers on real cells. '_' is a blank cell.
#include <cmath>

#include <glasses/hbuster.hpp>
#include <segframe/chips/lc75823.hpp>

#include "support/panels.hpp"
#include "support/random_glass.hpp"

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
    CHECK(printed<panel>(meter::half_and_three, sf::number(-5).align(sf::align::left)) == "_--- overflow");
}

TEST_CASE("in a field that has no points, a number gives its point a cell") {
    using radio = sf::panel<sf::lc75823, glasses::hbuster>;
    constexpr radio::cells<1, 5> five;
    CHECK(printed<radio>(five, sf::fixed(879, decimals{1})) == "_87.9");
    CHECK(printed<radio>(five, sf::fixed(879, decimals{1}).align(sf::align::left)) == "87.9_");
    CHECK(printed<radio>(five, sf::fixed(-5, decimals{1}).zero_padded()) == "-00.5");
    CHECK(printed<radio>(five, sf::fixed(12345, decimals{1})) == "----- overflow");
    CHECK(printed<radio>(five, sf::fixed(123456, decimals{3}).fitted()) == "123.5");
    CHECK(printed<radio>(five, sf::fixed(-125, decimals{3}).optional_zero()) == "-.125");
    CHECK(printed<radio>(five, sf::clock_time{1, 23}) == "----- not showable");
}

TEST_CASE("on any glass, a number lights what its text would") {
    dice random{879};
    unsigned shown = 0;
    for (int round = 0; round < 100; ++round) {
        const random_row row{random};
        const auto compare = [&](const auto& number, const std::string& text) {
            INFO(row.text() << text);
            random_row::picture from_number = row.blank();
            random_row::picture from_text = row.blank();
            const sf::status result = sf::detail::write_content(row.all(), from_number, number);
            const sf::text on_right = sf::text{text.c_str()}.align(sf::align::right);
            REQUIRE((sf::detail::write_content(row.all(), from_text, on_right) == sf::status::ok) ==
                    (result == sf::status::ok));
            REQUIRE(from_number.lit == from_text.lit);
            shown += result == sf::status::ok ? 1 : 0;
        };
        const int value = static_cast<int>(random.below(6000) >> random.below(8));
        compare(sf::fixed(value, decimals{1}), fmt::format("{}.{}", value / 10, value % 10));
        compare(sf::clock_time{value / 60, value % 60}, fmt::format("{}:{:02}", value / 60, value % 60));
    }
    CHECK(shown > 40);
}

} // namespace number_writer_test
