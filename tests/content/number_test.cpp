// The number formatter against fmt.
#include <cmath>

#include "support/panels.hpp"
#include "support/test.hpp"

namespace number_test {

namespace detail = sf::detail;

struct sheet : names {
    using names::names;
    friend sheet scratch_like(const sheet& page) { return page; }
};

/// Cells that keep characters, so that a property can be tried many thousands of times.
struct paper {
    int first;
    int stop;

    int begin() const { return first; }
    int end() const { return stop; }
    size_t size() const { return static_cast<size_t>(stop - first); }
    static paper part(int from, int to) { return {from, to}; }
    static constexpr bool may_give_cells_to_marks = false;
    static char glyph_for(detail::mark_set /*mark*/) { return '.'; }
    static bool gives_a_cell_to(detail::mark_set /*mark*/) { return false; }
    static bool shows_zero(int /*cell*/) { return true; }
    static bool shows_dash(int /*cell*/) { return true; }
    template <unsigned Base> static char digit(unsigned value) { return "0123456789abcdef"[value]; }
    static char glyph_for(detail::filler wanted) { return wanted == detail::filler::dash ? '-' : ' '; }

    static detail::missing show(names& page, int cell, char glyph, detail::mark_set with) {
        page.at(static_cast<size_t>(cell)) = std::string{glyph} + (with == detail::mark_set::none ? "" : ".");
        return glyph == ' ' ? detail::missing::glyph : detail::missing::nothing;
    }
};

/// What a field of this size should show for text from fmt.
std::string fitted(const std::string& text, size_t cells, sf::align where = sf::align::right) {
    const size_t points = text.find('.') == std::string::npos ? 0 : 1;
    if (text.size() - points > cells) {
        return std::string(cells, '-');
    }
    const char* const format = where == sf::align::right  ? "{:>{}}"
                               : where == sf::align::left ? "{:<{}}"
                                                          : "{:^{}}";
    return fmt::format(fmt::runtime(format), text, cells + points);
}

template <class Content> void expect(size_t cells, const Content& content, const std::string& expected) {
    sheet page(cells);
    const sf::status result = sf::detail::write_content(paper{0, static_cast<int>(cells)}, page, content);
    const std::string shown = fmt::format("{}", fmt::join(page, ""));
    if (shown != expected || (result == sf::status::overflow) != (expected == std::string(cells, '-'))) {
        FAIL('"' << shown << "\" (" << sf::host::to_string(result) << ") should be \"" << expected << '"');
    }
}

template <class Integer> Integer any(dice& random) {
    return static_cast<Integer>((random.bits() >> random.below(64)) * (random.coin() ? 1 : ~uint64_t{0}));
}

std::string with_point(std::string digits, unsigned places) {
    const size_t sign = digits[0] == '-' ? 1 : 0;
    digits.insert(sign, std::max<size_t>(digits.size() - sign, places + 1) - (digits.size() - sign), '0');
    return places == 0 ? digits : digits.insert(digits.size() - places, ".");
}

template <class Float> void check_float(Float value, unsigned places) {
    std::string text = fmt::format("{:.{}f}", value, places);
    text.erase(0, text.find_first_not_of("-0.") == std::string::npos && text[0] == '-' ? 1 : 0);
    expect(17, sf::rounded(value, sf::decimals{places}), fitted(text, 17));
}

TEMPLATE_TEST_CASE("integers of every width agree with fmt", "", int8_t, uint8_t, int16_t, uint16_t, int32_t,
                   uint32_t, int64_t, uint64_t) {
    dice random{sizeof(TestType)};
    for (int round = 0; round < 1500; ++round) {
        const auto value = any<TestType>(random);
        const size_t cells = 1 + random.below(sizeof(TestType) * 3);
        const unsigned places = random.below(10);
        const auto where = static_cast<sf::align>(random.below(3));
        expect(cells, value, fitted(fmt::format("{}", value), cells));
        expect(cells, sf::number(value).align(where), fitted(fmt::format("{}", value), cells, where));
        expect(cells, sf::number(value).zero_padded(), fitted(fmt::format("{:0{}}", value, cells), cells));
        expect(cells, sf::hex(value), fitted(fmt::format("{:x}", value), cells));
        expect(cells, sf::hex(value).zero_padded(), fitted(fmt::format("{:0{}x}", value, cells), cells));
        expect(cells, sf::fixed(value, sf::decimals{places}).align(where),
               fitted(with_point(fmt::format("{}", value), places), cells, where));
    }
    SUCCEED();
}

TEST_CASE("the division by ten is exact on both sides of 16 bits") {
    unsigned wrong = 0;
    for (unsigned value = 0; value <= 0x2'0000; ++value) {
        uint32_t tenth = value;
        wrong += detail::take_digit<10>(tenth) != value % 10 || tenth != value / 10 ? 1U : 0U;
    }
    CHECK(wrong == 0);
}

TEMPLATE_TEST_CASE("floats round as fmt rounds them", "", float, double) {
    dice random{sizeof(TestType)};
    for (int round = 0; round < 3000; ++round) {
        const unsigned places = random.below(10);
        const auto sign = static_cast<TestType>(random.coin() ? 1 : -1);
        check_float(sign * std::ldexp(static_cast<TestType>(random.bits()),
                                      static_cast<int>(random.below(110)) - 105),
                    places);

        // Halfway between two results, as nearly as the type can be, and one step to each side.
        const auto tie = sign * static_cast<TestType>((random.below(2000) + 0.5) / std::pow(10.0, places));
        for (const TestType near : {tie, std::nextafter(tie, TestType{0}), std::nextafter(tie, 2 * tie)}) {
            check_float(near, places);
        }
    }
    SUCCEED();
}

TEST_CASE("on real cells, a number and fmt's text of it light the same segments") {
    dice random{7};
    for (int round = 0; round < 1000; ++round) {
        const auto value = any<int32_t>(random);
        meter::panel::image from_number;
        meter::panel::image from_text;
        const auto both = [&](auto field) {
            REQUIRE(from_number.print(field, value) ==
                    sf::host::print(from_text, field, "{:>{}}", value, field.size));
            REQUIRE(from_number == from_text);
        };
        both(meter::digits<4>);
        both(meter::digits<9>);
    }
}

TEST_CASE("a fitted number has as many decimals as fit, each rounded as fmt would") {
    dice random{14};
    for (int round = 0; round < 20000; ++round) {
        const size_t cells = 1 + random.below(8);
        const unsigned most = random.below(6);
        // Eighths are exact ties, and the others lie just beside one.
        const double value = (random.coin() ? random.below(100000) / 8.0 : random.below(2000000) / 2000.0) /
                             std::pow(10.0, random.below(3)) * (random.coin() ? 1 : -1);
        std::string expected;
        for (unsigned places = most + 1;
             places-- > 0 && expected.find_first_not_of('-') == std::string::npos;) {
            std::string text = fmt::format("{:.{}f}", value, places);
            text.erase(0, text.find_first_not_of("-0.") == std::string::npos && text[0] == '-' ? 1 : 0);
            expected = fitted(text, cells);
        }
        expect(cells, sf::rounded(value, sf::decimals{most}).fitted(), expected);
    }
}

} // namespace number_test
