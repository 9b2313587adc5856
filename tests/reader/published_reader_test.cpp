// Tables as they are published: shapes, rules, letterings and turning.
#include "support/tables.hpp"

namespace published_reader_test {

using sf::fault;
using sf::stroke;
using namespace tables;

using grid = std::vector<names>;

struct random_glass {
    grid entries; ///< by pin, then common
    std::string expected;
};

struct alphabet {
    sf::lettering letters;
    std::string_view
        names; ///< of a1 a2 b c d1 d2 e f g1 g2 h j k l m n; a bar that is whole has its letter twice
};

const alphabet alphabets[] = {{sf::lettering::standard(), "AABCDDEFGGHJKLMN"},
                              {sf::lettering::st(), "AABCDDEFGMHJKNPQ"},
                              {sf::lettering::vim878(), "AABCDDEFGKHIJLMN"},
                              {sf::lettering{}
                                   .letter('A', stroke::a1)
                                   .letter('U', stroke::a2)
                                   .letter('T', stroke::d1)
                                   .letter('D', stroke::d2),
                               "AUBCTDEFGGHJKLMN"}};

random_glass make_glass(dice& random, std::string_view letters, const char* nothing) {
    const size_t commons = 2 + random.below(3);
    std::vector<std::pair<std::string, std::string>> entries{{"m", "m"}, {"M", "M"}, {"DP1", "1/10000"}};
    for (size_t cell = 1 + random.below(2); cell > 0; --cell) {
        for (size_t index = 0; index < letters.size(); ++index) {
            const bool whole = index + 1 < letters.size() && letters[index + 1] == letters[index];
            entries.emplace_back(fmt::format("{}{}", cell, letters[index]),
                                 fmt::format("{}/{:X}", cell, (whole ? 3 : 1) << index));
            index += whole ? 1 : 0;
        }
    }
    entries.resize((entries.size() / commons + 2) * commons, {nothing, ""});
    random_glass made{grid(entries.size() / commons), {}};
    names found;
    for (size_t place = 0; place < entries.size(); ++place) {
        std::swap(entries[place], entries[place + random.below(entries.size() - place)]);
        made.entries[place / commons].push_back(entries[place].first);
        if (!entries[place].second.empty()) {
            found.push_back(
                fmt::format("{}@{}:{}", entries[place].second, place / commons + 1, place % commons + 1));
        }
    }
    std::sort(found.begin(), found.end());
    made.expected = fmt::format("{}", fmt::join(found, " "));
    return made;
}

grid pins_as_rows(const grid& entries, dice& random, bool chip_pins) {
    const unsigned before = random.below(3);
    const bool last = random.coin();
    const bool remarks = random.coin();
    grid rows(entries.size() + 1);
    for (size_t row = 0; row < rows.size(); ++row) {
        const std::string pin = row == 0 ? "PIN" : fmt::format("{}{}", chip_pins ? "S" : "", row);
        if (before != 0) {
            rows[row].push_back(before == 1 ? (row == 0 ? "No." : std::to_string(50 - row))
                                            : (row == 0 ? "MCU" : fmt::format("PA{}", row)));
        }
        if (!last) {
            rows[row].push_back(pin);
        }
        for (size_t common = 0; common < entries[0].size(); ++common) {
            rows[row].push_back(row == 0 ? fmt::format("COM{}", common + 1) : entries[row - 1][common]);
        }
        if (last) {
            rows[row].push_back(pin);
        }
        if (remarks) {
            rows[row].emplace_back(row == 0 ? "Remarks" : row % 2 == 0 ? "" : "top left");
        }
    }
    return rows;
}

grid commons_as_rows(const grid& entries, dice& random) {
    const bool labelled = random.coin();
    const size_t per_block = random.coin() ? entries.size() : 4;
    grid rows;
    for (size_t start = 0; start < entries.size(); start += per_block) {
        for (size_t common = 0; common <= entries[0].size(); ++common) {
            names& row = rows.emplace_back(
                1, common == 0 ? "PIN" : fmt::format("{}COM{}", labelled ? "PD4 " : "", common - 1));
            for (size_t pin = start; pin < std::min(start + per_block, entries.size()); ++pin) {
                row.push_back(common == 0 ? fmt::format("S{}", pin) : entries[pin][common - 1]);
            }
        }
    }
    return rows;
}

std::string as_text(const grid& rows, dice& random) {
    const char* const borders[][4] = {{"", "  ", "", "====="}, {"| ", " | ", " |", "+---+---+"},
                                      {"", ",", "", ""},       {"║", "│", "║", "╟──┼──╢"},
                                      {"", "\t", "", ""},      {"", ";", "", ""}};
    const char* const comments[][3] = {
        {"", "", ""}, {"", "// ", ""}, {"/**\n", " * ", " */"}, {"", "/* ", ""}};
    const auto& border = borders[random.below(std::size(borders))];
    const auto& comment = comments[random.below(std::size(comments))];
    std::string text = fmt::format("{}{}Glass 401, 4 COM\n", comment[0], comment[1]);
    for (const names& row : rows) {
        const char* const closer = comment[1] == std::string_view{"/* "} ? " */" : "";
        text += fmt::format("{0}{1}{2}{3}{5}\n{0}{4}{5}\n", comment[1], border[0], fmt::join(row, border[1]),
                            border[2], border[3], closer);
    }
    return text + comment[2];
}

TEST_CASE("a random glass reads back the same in every shape and lettering") {
    dice random{13};
    for (int round = 0; round < 600; ++round) {
        const alphabet& used = alphabets[random.below(std::size(alphabets))];
        const random_glass glass =
            make_glass(random, used.names, std::array{"-", "__", "_", "none"}[random.below(4)]);
        const unsigned form = random.below(3);
        const std::string text = as_text(form == 2 ? commons_as_rows(glass.entries, random)
                                                   : pins_as_rows(glass.entries, random, form == 0),
                                         random);
        const sf::glass_table lettered = table(text).lettering(used.letters);
        const sf::glass_table wired = form == 0 ? lettered : lettered.wired_from(1);
        INFO(text);
        REQUIRE(read(wired) == glass.expected);
        REQUIRE(read(wired.upside_down().upside_down()) == glass.expected);
        REQUIRE(read(wired.mirrored().mirrored()) == glass.expected);
    }
}

TEST_CASE("more shapes") {
    const std::string text = GENERATE(
        as<std::string>{}, "// PIN COM1 COM2\n// S10 1B _\n// S11 'FUEL' '1C'",
        "| # | Pin # | COM1 | COM2 | Note |\n| 1 | S10 | 1B | | see #4, or 5\" |\n| 2 | S11 | FUEL | 1C | |",
        "PIN COM1 COM2 PIN COM1 COM2\nS10 1B - S11 FUEL 1C\nS12 - -",
        "PIN | COM1 COM2\nS10 | 1B -\nS11 | FUEL 1C",
        "Pin No.  Name  COM1  COM2  Remarks\n7 S10 1B - left, top\n3 S11 FUEL 1C",
        "PIN COM1 COM2\nS10 1B -\nCOM1 COM1 -\nS11 FUEL 1C",
        "PIN,S10,S11,Note\n13 (COM1),1B,FUEL,top\nLCD_COM2,,1C,", "S10 S11\n1B FUEL COM1\n- 1C COM2");
    INFO(text);
    CHECK(read(table(text)) == "1/4@10:1 1/8@11:2 FUEL@11:1");
}

TEST_CASE("in a published shape too, a row that does not fit is an error at its own line") {
    CHECK(is(verdict("// PIN COM1 COM2\n// S1 1A 1B\n// S2 1C\n// S3 1D 1E"), fault::glass_row_length, 3));
    CHECK(is(verdict("// PIN COM1 COM2\n// S1 LOW BATT 1B\n// S2 1C 1A\n// S3 1D 1E"),
             fault::glass_row_length, 2));
    CHECK(is(verdict("PIN  COM1  COM2  Remarks\nS1   1A    1B\nS2   1C          top"),
             fault::glass_row_length, 3));
    CHECK(is(verdict("PIN COM1 COM2 Remarks\nS1 1A 1B\nS2 LOW BATT 1C"), fault::glass_row_length, 3));
    CHECK(is(verdict("PIN,COM1,Remarks\nS1,1A,\nS2,1B,1C"), fault::glass_stroke_outside, 3, 3));
    CHECK(is(verdict("// PIN COM1\n// S1 1A\n// P2 FUEL"), fault::glass_bad_pin, 3));
    CHECK(is(verdict("// S0 1B\n// PIN COM1\n// S1 1A"), fault::glass_row_above_header, 1));
    CHECK(is(verdict("BIT NAME\nD1 1A\nD2 LOW BATT"), fault::glass_bad_bit, 3));
    CHECK(is(verdict("BIT NAME\nD1 1A\n1 1B"), fault::glass_position_twice, 3, 2));
    CHECK(is(verdict("BIT NAME\nD273 1A"), fault::bit_not_on_chip, 2, 273));
    const std::string bits = "BIT NAME\nD5 1A";
    CHECK(is(sf::check_panel(table(bits), sf::settings<quarter::bu97540>{}.output_port(2)),
             fault::pin_is_port, 2, 2));
    CHECK(sf::check_panel<quarter::bu97540>(table(bits).wired_from(1)).cause == fault::glass_wiring_unused);
    CHECK(is(sf::check_panel<quarter::bu97540>(table("X PIN COM1\nPA1 S1 1A").pin_column(1)),
             fault::glass_pin_column, 1, 1));
}

TEST_CASE("what format 1 accepts keeps its meaning") {
    CHECK(read(table("PIN COM1 COM2 COM3\nS1 __ none '1A'")) == "'1A'@1:3 __@1:1 none@1:2");
}

TEST_CASE("rules") {
    const std::string text = "PIN COM1 COM2 COM3 COM4\nS1 1B 2B 'p1' DP2\nS2 DP1 3BC T1 P9";
    CHECK(read(table(text)
                   .read("P{n}", "{n+1}DP")
                   .read("dp{n}", "{n-1}DP")
                   .read("3BC", "3B+3C")
                   .read("T{n}", "BELL{n}")) ==
          "1/10000@1:4 1/4@1:1 2/10000@1:3 2/4@1:2 3/C@2:2 BELL1@2:3 DP1@2:1 P9@2:4");
    CHECK(
        read(table("PIN COM1 COM2 COM3\nS1 1A 1B 2A").read("1A", "1B").read("{n}A", "-").read("1B", "1A")) ==
        "1/3@1:2 1/4@1:1");

    const auto fails = [](const sf::glass_table& glass) { return sf::check_panel<quarter::bu97540>(glass); };
    CHECK(is(fails(table(text).read("T1", "-").read("P", "1DP")), fault::glass_rule_unused, 2));
    CHECK(is(fails(table(text).read("P{n}", "{n}DP")), fault::glass_name_twice, 2, 3));
    for (const auto& [name, meaning] :
         {std::pair{"P1", "{n}DP"}, {"P{n-1}", "1DP"}, {"P{n}", "{n+2}DP"}, {"", "1A"}, {"P1", ""}}) {
        CHECK(is(fails(table(text).read(name, meaning)), fault::glass_bad_rule, 1));
    }
    sf::glass_table many = table(text);
    for (size_t count = 0; count <= sf::most_glass_rules; ++count) {
        many = many.read("T1", "-");
    }
    CHECK(fails(many).cause == fault::glass_too_many_rules);
}

TEST_CASE("turning") {
    const std::string text = "PIN COM1 COM2 COM3 COM4\nS1 1A1 1H+1B 1DP 1COL\nS2 2J 2G2 2DP 2COL";
    CHECK(read(table(text).upside_down()) ==
          "1/2040@1:2 1/20@1:1 1DP@1:3 2/100@2:2 2/20000@1:4 2/4000@2:1 2COL@2:4 2DP@2:3");
    CHECK(read(table(text).mirrored()) ==
          "1/1080@1:2 1/2@1:1 2/10000@1:3 2/100@2:2 2/20000@1:4 2/800@2:1 2COL@2:4 2DP@2:3");
}

constexpr auto probed = sf::glass_table("BIT NAME\nD6 1C\n1 'P1'\nD4 1B").read("P{n}", "{n}DP");
using probed_panel = sf::panel<sf::lc75823, probed>;
static_assert(probed_panel::where("p1") == sf::segment{1, sf::common{3}} && probed_panel::has("1DP"));
static_assert(probed_panel::image{}.print(probed_panel::cell<1>{}, "1.").frame<0>()[1] == 0x94);

} // namespace published_reader_test
