// The shapes that only the last reading takes: notes, blocks of common pins, and headers of plain numbers.
#include "support/tables.hpp"

namespace row_repair_test {

using sf::fault;
using namespace tables;

TEST_CASE("shapes that need repair") {
    const std::string text = GENERATE(
        as<std::string>{}, "SEG   0    1\nCOM0  1B   1A\nCOM1  1D   1C",
        "COM   0   1\nSEG0  1B  1D\nSEG1  1A  1C", "SEG/COM,1,2\nSEG0,1B,1D\nSEG1,1A,1C",
        "PIN COM  1 COM  2\nSEG  9 1B 1D\nSEG 10 1A 1C",
        "     | COM0 COM1\n----+---\nSEG0 | 1B 1D  \\ first byte, low half\nSEG1 | 1A 1C  / high half",
        "PIN COM0 COM1\n5 1B 1D \\ DIGIT 1\n6 1A 1C /", "PIN COM0 COM1\n5 1B 1D // 1B IS TOP RIGHT\n6 1A 1C",
        "PIN,5,6\nCOM1,1B,1A,<- TOP\nCOM2,1D,1C,(bottom)", "PIN,5,6,,\nCOM1,1B,1A,<- top,\nCOM2,1D,1C,(下),",
        "|PIN|COM1|COM2|\n|5|1B|1D| byte 0\n|6|1A|1C| BYTE 1",
        "PINs      | 1    2    | 3  4\nCOMs COM1 | COM1      | 1B 1A\n     COM2 |      COM2 | 1D 1C",
        "PIN 1 2 3 4\nCOM1 COM1 1B 1A\nCOM2 COM2 1D 1C", "PIN 1 2 3 4\nCOM1 1B 1A COM1\nCOM2 1D 1C COM2",
        "PIN  1     2     3   4\n     COM1        1B  1A\n           COM2  1D  1C",
        "PIN  1   2   3     4\n     1B  1A  COM1\n     1D  1C        COM2",
        "PIN 1 2 3 4\nCOM1 - 1B 1A\n- COM2 1D 1C", "PIN,1,2,3,4\n,COM1,,1B,1A\n,,COM2,1D,1C");
    INFO(text);
    CHECK(read(table(text).wired_from(1)) == "1/30@1:2 1/3@2:1 1/4@1:1 1/8@2:2");
    CHECK(problems(table(text).wired_from(1)).empty());
}

TEST_CASE("a wrong row does not pass for one that needs repair") {
    for (const char* row :
         {"S2 LOW BATT -", "S2 LOW BATT /", "S2 LOW BATT (P)", "S2 LOW BATT <-", "S2 1C FUEL left",
          "S2 1C / high half", "S2 1C // note", "S2 FUEL OIL - 1C low"}) {
        INFO(row);
        CHECK(is(verdict(fmt::format("PIN COM1 COM2\nS0 - - \\ note\nS1 1A 1B\n{}", row)),
                 fault::glass_row_length, 4));
    }
    CHECK(is(verdict("PIN S1 S2 S3 S4\nCOM1 1B 1A\nCOM2 1D 1C"), fault::glass_row_length, 2, 2, 4));
    CHECK(is(verdict("PIN,COM1,COM2,\nS1,1A,1B,<- top\nS2,1C,<- low half,\nS3,1D,1E,<- end"),
             fault::glass_row_length, 3));
    // Nothing says which way round this one is.
    CHECK(sf::check_panel<quarter::bu97540>(table("COM 1 2\n1 1B 1A\n2 1D 1C").wired_from(1)));
}

} // namespace row_repair_test
