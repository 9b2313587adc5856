// Glass tables in every shape, and every way to get one wrong.
#include "support/tables.hpp"

namespace parser_test {

using sf::fault;
using namespace tables;

std::string entry(const std::string& text) {
    const std::string whole = read(table("PIN;COM1;COM2\nS1;!;" + text));
    return whole == "!@1:1" ? "" : whole.substr(6, whole.rfind('@') - 6);
}

/// The largest table that the limits allow, with the padding and names that cost the most steps.
struct largest_table {
    char text[sf::most_glass_bytes]{};
    size_t size = 0;

    constexpr void add(const char* part) {
        while (*part != '\0') {
            text[size++] = *part++;
        }
    }

    constexpr void add(unsigned number) {
        for (unsigned place = 1000; place > 0; place /= 10) {
            text[size++] = static_cast<char>('0' + number / place % 10);
        }
    }

    constexpr largest_table(const char* header, const char* row, const char* entry, const char* after) {
        add(header);
        for (unsigned index = 0; index < sf::most_glass_segments; ++index) {
            if (index % 8 == 0) {
                add(row);
                add(index / 8 + 1);
                add(after);
            }
            add(entry);
            add(index);
            add(after);
        }
        while (size < sizeof(text)) {
            add(" ");
        }
    }
};
constexpr largest_table largest{"|PIN|COM1|COM2|COM3|COM4|COM5|COM6|COM7|COM8|", "\n| S", " SYMBOL", "  |"};
constexpr sf::glass_table largest_glass{largest.text, largest.size};
static_assert(sf::detail::parsed_for<largest_glass>.map.icon_count == sf::most_glass_segments);
static_assert(!sf::detail::parsed_for<largest_glass>.report.found);

constexpr sf::glass_table with_every_rule(sf::glass_table glass) {
    for (size_t count = 0; count < sf::most_glass_rules; ++count) {
        glass = glass.read("SYMB0001", "1A");
    }
    return glass;
}
constexpr largest_table boxed{"// PIN │COM1│COM2│COM3│COM4│COM5│COM6│COM7│COM8│Note", "\n// S", " SYMB",
                              " │"};
constexpr sf::glass_table boxed_glass = with_every_rule({boxed.text, boxed.size}).upside_down();
static_assert(sf::detail::parsed_for<boxed_glass>.map.segments.size == sf::most_glass_segments);
static_assert(!sf::detail::parsed_for<boxed_glass>.report.found);

TEST_CASE("one table, however it was saved") {
    const std::string text = GENERATE(
        as<std::string>{}, "PIN COM1 COM2\nS10 1B -\nS11 FUEL 1C",
        "\n\n  pin\tcom1\tcom2\n\n  s10\t1b\t\n  s11\tFUEL\t1c\n",
        "PIN\t\tCOM1\t\tCOM2\nS10\t\t1B\t\t-\nS11\tFUEL\t\t\t1C",
        "\tPIN COM1 COM2\n\tS10 1B -\n\tS11\tFUEL\t\t1C", "PIN,COM1,COM2\r\nS10,1B,\r\nS11,FUEL,1C\r\n",
        "PIN;COM1;COM2\rS10;1B;NC\rS11;FUEL;1C\r", "\xEF\xBB\xBFPIN,COM1,COM2\nS10,1B,*\nS11,FUEL,1C",
        "PIN\xC2\xA0"
        "COM1\xC2\xA0"
        "COM2\nS10\xE2\x80\xAF"
        "1B \xE2\x80\x94\nS11 FUEL 1C\xC2\xA0",
        "PIN, COM1, COM2\nS10,\xC2\xA0"
        "1B\xC2\xA0, \xE2\x80\x93\xE2\x80\x93\nS11, FUEL , 1C",
        "\"PIN\",\"COM 1\",\"COM 2\"\n\"S10\",\"1B\",\"\"\n\"S11\",\" FUEL \",\"1C\"",
        "PIN,COM1,COM2,,\nS10,1B,,,\n,,,,\nS11,FUEL,1C,,", "PIN,COM1,COM2\nS10,1B,,\nS11,FUEL,1C,",
        ",,,\n,My glass,,\n,,,\n,,Com1,Com2\n,S10,1B,\n,S11,FUEL,1C",
        "sep=;\nGlass 401\n4 digit glass, \"rev. B\nPin No.;COM1;COM2\nS10;1B;/\nS11;FUEL;1C",
        "Glass 2\nCOM1 COM2\nS10 1B --\nS11 FUEL 1C",
        "# Title\n| PIN | COM1 | COM2 |\n|:---|:-:|---:|\n| **S10** | `1B` | |\n| S11 | \xE2\x80\x9C"
        "FUEL\xE2\x80\x9D | 1C |",
        "PIN | COM1 | COM2\n--- | --- | ---\nS10 | 1B |\nS11 | [FUEL] | 1C",
        "+-----+------+\nPin No.  COM 1  COM 2\n=====\nS10 1B ---  # a note, with a comma\nS11 FUEL 1C",
        "PIN,COM1,COM2\n\"# a note, quoted\",,\nS10,1B,-\nS11,FUEL,1C",
        "```text\nPIN COM2 COM1\nS11 1C FUEL\nS10 - 1B\n ```",
        "PIN COM0 COM1\nKS1/S10 1B -\nS11/P7/G7 FUEL 1C", "PIN,COM1,,COM2\nS10,1B,,-\nS11,FUEL,,1C",
        "PIN COM1 COM2\nS10 1B -\n\fPIN COM1 COM2\nS11 FUEL 1C", "PIN S10 S11\nCOM1 1B FUEL\nCOM2 - 1C",
        "Title 7\n,S11,S10\nCOM_1,1C,\nCOM_0,FUEL,1B",
        "PIN S10\nCOM 1 1B\nCOM 2 -\nPIN S11\nCOM 1 FUEL\nCOM 2 1C");
    INFO(text);
    CHECK(read(table(text)) == "1/4@10:1 1/8@11:2 FUEL@11:1");
}

TEST_CASE("entries") {
    CHECK(entry("3A") == "3/3");
    CHECK(entry("3a1") == "3/1");
    CHECK(entry("3G2") == "3/200");
    CHECK(entry("3D1") == "3/10");
    CHECK(entry("3J + 3M") == "3/4800");
    CHECK(entry("3DP") == "3/10000");
    CHECK(entry("dp3") == "3/10000");
    CHECK(entry("0COL") == "0/20000");
    CHECK(entry("[5A]") == "5A");
    CHECK(entry("\"3\"\";\"") == "3\"\";");
    CHECK(entry("\"[1;2 #]\"") == "1;2 #");
    for (const char* icon : {"12V", "3B1", "DP", "COL", "LOW BATT", "+", "A+B", "3P", "5", "°C"}) {
        CHECK(entry(icon) == icon);
    }
    for (const char* nothing : {"-", "---", "/", "*", "nc", "N/C", "", "[]", "\xE2\x88\x92"}) {
        CHECK(entry(nothing).empty());
    }
}

TEST_CASE("a glass's own pins are wired by a first pin or a list") {
    const std::string text = "PIN COM1\nSEG 6 B\nseg5 A\n7 C";
    CHECK(read(table(text).wired_from(20)) == "A@20:1 B@21:1 C@22:1");
    CHECK(read(table(text).wired_to({9, 3, sf::slave_pin(4)})) == "A@3:1 B@9:1 C@1004:1");
    CHECK(read(table("PIN 1 2 3 4\nCOM1 COM1 - A B\nCOM2 - COM2 C D").wired_from(8)) ==
          "A@8:1 B@9:1 C@8:2 D@9:2");
    CHECK(read(table("PIN COM1\nslave:S4 A\nmaster:S4 B")) == "A@1004:1 B@4:1");

    const auto fails = [](const sf::glass_table& glass) { return sf::check_panel<quarter::bu97540>(glass); };
    CHECK(is(fails(table(text)), fault::glass_wiring_missing, 2));
    CHECK(is(fails(table(text).wired_to({1, 2})), fault::glass_wiring_count, 2, 3));
    CHECK(is(fails(table(text).wired_to({1, 2, 1})), fault::glass_position_twice, 4, 2));
    CHECK(is(fails(table("PIN COM1\n1 A\n3 B").wired_from(1)), fault::glass_wiring_gap, 3));
    CHECK(is(fails(table("PIN COM1\nS1 A").wired_from(1)), fault::glass_wiring_unused, 2));
    CHECK(is(fails(table("PIN COM1\n1 A\nS2 B").wired_from(1)), fault::glass_mixed_pins, 3));
}

TEST_CASE("other letterings") {
    const std::string text = "PIN COM1 COM2 COM3\nS1 1M 1P 1H";
    CHECK(read(table(text).lettering(sf::lettering::st())) == "1/200@1:1 1/4000@1:2 1/400@1:3");
    CHECK(read(table(text).lettering(sf::lettering::standard().letter('p', sf::stroke::point))) ==
          "1/10000@1:2 1/4000@1:1 1/400@1:3");
    CHECK(is(verdict(text), fault::glass_other_lettering, 2, 1));
    CHECK_FALSE(verdict("PIN COM1 COM2 COM3\nS1 1M [1P] 1H"));
}

TEST_CASE("an ambiguous or broken table gives its line and cause") {
    CHECK(verdict(" ").cause == fault::glass_no_header);
    CHECK(verdict("just some words").cause == fault::glass_no_header);
    CHECK(is(verdict("\nPIN COM1"), fault::glass_empty, 2));
    CHECK(is(verdict("PIN COM1 COM2 Notes\nS1 1A"), fault::glass_bad_header, 1, 4));
    CHECK(is(verdict("S1 1A\nPIN COM1\nS2 1B"), fault::glass_row_above_header, 1));
    CHECK(is(verdict("PIN COM1 COM2\nS1 1A"), fault::glass_row_length, 2, 1, 2));
    CHECK(is(verdict("PIN COM1 COM2\r\n\r\nS1 LOW BATT 1A"), fault::glass_row_length, 3, 3, 2));
    CHECK(is(verdict("|PIN|COM1|COM2|\n|S1|1A|"), fault::glass_row_length, 2, 1, 2));
    CHECK(is(verdict("PIN,COM1,COM2,\nS1,1A,"), fault::glass_row_length, 2, 1, 2));
    CHECK(is(verdict("PIN\tCOM1\tCOM2\nS1\t\t1A\t1B"), fault::glass_row_length, 2, 3, 2));
    CHECK(is(verdict("PIN,COM1,,COM2\nS1,1A,1B,1C"), fault::glass_row_length, 2));
    CHECK(is(verdict("PIN\tCOM1\nP1\t1A"), fault::glass_bad_pin, 2));
    CHECK(is(verdict("PIN COM1\nP1 1A"), fault::glass_bad_pin, 2));
    CHECK(is(verdict("PIN COM1\nS1/S2 1A"), fault::glass_bad_pin, 2));
    CHECK(is(verdict("PIN S1\nCOM1 1A\nBP2 1B"), fault::glass_bad_common, 3));
    CHECK(is(verdict("\"PIN,COM1\nS1,1A"), fault::glass_unclosed, 1));
    CHECK(is(verdict("PIN COM1\nS1 [12V"), fault::glass_unclosed, 2));
    CHECK(is(verdict("PIN,COM1\nS1,\"1A\"x"), fault::glass_unclosed, 2));
    CHECK(is(verdict("PIN COM1\nS1 1A\x1B"), fault::glass_binary, 2));
    CHECK(is(verdict("PIN COM1\nS1 200A"), fault::glass_cell_number, 2, 2, 199));
    for (const char* tie : {"1A+2A", "1A+FUEL", "1A+", "1C+1DP"}) {
        CHECK(is(verdict(std::string{"PIN COM1\nS1 "} + tie), fault::glass_bad_tie, 2, 2));
    }
    CHECK(is(verdict("PIN COM1\nS1 FUEL\nS2 FUEL"), fault::glass_name_twice, 3, 2));
    CHECK(is(verdict("PIN COM1\nS1 1G\nS2 1G2"), fault::glass_name_twice, 3, 2));
    CHECK(is(verdict("PIN COM1\nS1 1A\nS1 1B"), fault::glass_position_twice, 3, 2));
    CHECK(is(verdict("PIN COM1 COM1\nS1 1A 1B"), fault::glass_position_twice, 2, 2));
}

TEST_CASE("a table past the limits is refused") {
    CHECK(is(verdict(std::string(sf::most_glass_bytes + 1, ' ')), fault::glass_too_long,
             sf::most_glass_bytes + 1));
    std::string segments = "PIN COM1 COM2 COM3 COM4 COM5";
    std::string pins = "PIN COM1";
    for (int row = 1; row <= 256; ++row) {
        segments += fmt::format("\nS{0} a{0} b{0} c{0} d{0} e{0}", row);
        pins += fmt::format("\nS{0} x{0}", row);
    }
    CHECK(is(verdict(segments), fault::glass_too_large, 206));
    CHECK(is(verdict(pins), fault::glass_too_large, 257));
    CHECK(is(verdict("PIN" + std::string(300, ',') + "COM1"), fault::glass_too_large, 1));
}

TEST_CASE("the glass is held against the chip and its settings") {
    const auto on_pin = [](const char* pin, const auto& board) {
        return sf::check_panel(table(fmt::format("PIN COM1\n{} 1A", pin)), board);
    };
    const sf::settings<quarter::bu97540> board;
    CHECK_FALSE(on_pin("S73", board));
    CHECK_FALSE(verdict("PIN COM1 COM5\nS1 1A -\nS99 - -"));
    CHECK(is(on_pin("S66", board), fault::pin_not_on_chip, 2, 66));
    CHECK(is(on_pin("S0", board), fault::glass_wiring_missing, 2));
    CHECK(is(on_pin("slave:S1", board), fault::pin_not_on_chip, 2, 1001));
    CHECK(is(on_pin("S68", board), fault::pin_is_common, 2, 68));
    CHECK(is(on_pin("S59", board.key_rows(1)), fault::pin_is_key, 2, 59));
    CHECK(is(on_pin("S1", board.pwm_port(2)), fault::pin_is_port, 2, 1));
    CHECK(is(on_pin("S73", board.external_clock(sf::hertz{100'000})), fault::pin_is_clock, 2, 73));
    CHECK(is(on_pin("S64", sf::settings<quarter::bu97540_pair>{}), fault::pin_is_sync, 2, 64));
    CHECK(is(on_pin("S36", sf::settings<quarter::bu97601>{}.external_pwm_port(1)), fault::pin_is_pwm_input, 2,
             36));
    CHECK(is(on_pin("S28", sf::settings<quarter::bu97601>{}), fault::pin_not_on_chip, 2, 28));
    CHECK(is(on_pin("S1", board.key_rows(9)), fault::key_rows_range, 9));
    CHECK(is(verdict("PIN COM5\nS1 1A"), fault::common_beyond_duty, 2, 5, 4));
}

} // namespace parser_test
