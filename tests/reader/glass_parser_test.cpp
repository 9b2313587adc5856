// Which reading of a table is blamed, and what its errors and warnings name.
#include "support/tables.hpp"

namespace glass_parser_test {

using sf::fault;
using namespace tables;

using grid = std::vector<names>;

/// A table as rows of words. `label` and `first` are the columns of a row's pin or common, and of its
/// entries.
struct shaped_table {
    grid rows;
    size_t header_rows = 1;
    size_t label = 0;
    size_t first = 1;
    size_t width = 0;
    bool needs_spaces = false;    ///< its blanks or notes are lost only between spaces
    bool needs_separator = false; ///< between spaces, a word too many would pass for a remark
};

std::string stroke_name(size_t index) { return fmt::format("{}{}", 1 + index / 7, "ABCDEFG"[index % 7]); }

/// Strokes, icons and empty entries in a random order, by pin and then by common.
grid random_entries(dice& random, size_t pins, size_t commons) {
    names all;
    const size_t strokes_in_four = random.below(4);
    for (size_t index = 0; index < pins * commons; ++index) {
        if (random.below(4) < strokes_in_four) {
            all.push_back(stroke_name(index));
        } else {
            all.push_back(index != 0 && random.below(5) == 0 ? "-" : fmt::format("ICON{}", index));
        }
    }
    grid entries(pins);
    for (size_t index = 0; index < all.size(); ++index) {
        entries[index / commons].push_back(all[index]);
    }
    return entries;
}

/// Under a corner SEG or COM, a column without strokes is passed over with a warning.
grid only_strokes(grid entries) {
    size_t index = 0;
    for (names& pin : entries) {
        for (std::string& each : pin) {
            each = stroke_name(index++);
        }
    }
    return entries;
}

void add_column(shaped_table& made, size_t column, const char* heading, const char* below) {
    for (size_t row = 0; row < made.rows.size(); ++row) {
        const auto place =
            made.rows[row].begin() + static_cast<ptrdiff_t>(std::min(column, made.rows[row].size()));
        made.rows[row].insert(place, row == 0 ? heading : fmt::format(fmt::runtime(below), 90 - row));
    }
}

void add_notes(shaped_table& made) {
    for (size_t row = made.header_rows; row < made.rows.size(); ++row) {
        made.rows[row].emplace_back(row % 2 == 0 ? "<- low half" : "(high half)");
    }
}

shaped_table pins_as_rows(const grid& given, dice& random) {
    const unsigned variant = random.below(6);
    const grid entries = variant == 4 ? only_strokes(given) : given;
    shaped_table made{{{"PIN"}}};
    made.width = entries[0].size();
    for (size_t common = 1; common <= made.width; ++common) {
        made.rows[0].push_back(fmt::format("COM{}", common));
    }
    for (size_t pin = 0; pin < entries.size(); ++pin) {
        made.rows.push_back(entries[pin]);
        made.rows.back().insert(made.rows.back().begin(), fmt::format("SEG{}", pin));
    }
    switch (variant) {
    case 0:
        add_column(made, 0, "MCU", "PA{}");
        made.label = 1;
        made.first = 2;
        break;
    case 1:
        add_column(made, SIZE_MAX, "Remarks", "see page {}");
        made.needs_separator = true;
        break;
    case 2: add_notes(made); break;
    case 3:
        for (names& row : made.rows) {
            std::rotate(row.begin(), row.begin() + 1, row.end());
        }
        made.label = made.width;
        made.first = 0;
        made.needs_separator = true;
        break;
    case 4:
        made.rows[0][0] = "COM";
        for (size_t common = 1; common <= made.width; ++common) {
            made.rows[0][common] = std::to_string(common);
        }
        break;
    default: break;
    }
    return made;
}

shaped_table commons_as_rows(const grid& given, dice& random) {
    const unsigned variant = random.below(5);
    const grid entries = variant == 1 ? only_strokes(given) : given;
    const size_t commons = entries[0].size();
    const size_t common_pins = variant == 0 ? commons : 0;
    shaped_table made{{{variant == 1 ? "SEG" : "PIN"}}};
    made.width = entries.size();
    for (size_t pin = 0; pin < common_pins + made.width; ++pin) {
        made.rows[0].push_back(std::to_string(pin + 1));
    }
    for (size_t common = 0; common < commons; ++common) {
        names& row = made.rows.emplace_back(common_pins != 0 ? 2 : 1, fmt::format("COM{}", common));
        for (const names& pin : entries) {
            row.push_back(pin[common]);
        }
    }
    if (common_pins != 0) {
        made.first = 2;
        made.label = SIZE_MAX; // the row names its common twice, so one mistyped name loses nothing
        made.needs_spaces = true;
    } else if (variant == 2) {
        add_notes(made);
    } else if (variant == 3) {
        names other{"MCU"};
        for (size_t pin = 0; pin < made.width; ++pin) {
            other.push_back(fmt::format("SEG{}", pin + 10));
        }
        made.rows.insert(made.rows.begin(), other);
        made.header_rows = 2;
    }
    return made;
}

shaped_table by_bit(const grid& entries) {
    shaped_table made{{{"BIT", "NAME"}}};
    made.width = 1;
    for (const names& pin : entries) {
        made.rows.push_back({fmt::format("D{}", made.rows.size()), pin[0]});
    }
    return made;
}

struct style {
    const char* start;
    const char* between;
    const char* end;
};

std::string as_text(const grid& rows, const style& border, const char* comment) {
    std::string text = fmt::format("{}Glass 401\n", comment);
    for (const names& row : rows) {
        text += fmt::format("{}{}{}{}\n", comment, border.start, fmt::join(row, border.between), border.end);
    }
    return text;
}

void spoil(names& row, const shaped_table& shape, dice& random) {
    const auto entry = row.begin() + static_cast<ptrdiff_t>(shape.first + random.below(shape.width));
    switch (random.below(shape.label == SIZE_MAX ? 4 : 5)) {
    case 0: row.erase(entry); break;
    case 1: row.insert(entry, random.coin() ? "9A" : "EXTRA"); break;
    case 2: *entry = "[OPEN"; break;
    case 3: *entry = "8A+9A"; break;
    default: row[shape.label] = "WRONG"; break;
    }
}

TEST_CASE("when one row of a good table is spoiled, every error names that row") {
    const style borders[] = {
        {"", "   ", ""}, {"| ", " | ", " |"}, {"", ",", ""}, {"", "\t", ""}, {"║", "│", "║"}};
    dice random{24};
    for (int round = 0; round < 1000; ++round) {
        const grid entries = random_entries(random, 3 + random.below(4), 3 + random.below(2));
        const unsigned kind = random.below(9);
        shaped_table shape =
            kind == 0 ? by_bit(entries) : (kind % 2 == 0 ? pins_as_rows : commons_as_rows)(entries, random);
        const size_t lowest = shape.needs_separator ? 1 : 0;
        const style& border =
            borders[shape.needs_spaces ? 0 : lowest + random.below(std::size(borders) - lowest)];
        const char* const comment = std::array{"", "// ", " * "}[random.below(3)];
        const auto read_as = [&](const std::string& text) {
            return problems(kind == 0 ? table(text) : table(text).wired_from(1));
        };
        const std::string good = as_text(shape.rows, border, comment);
        INFO(good);
        REQUIRE(read_as(good).empty());

        const size_t row = shape.header_rows + random.below(shape.rows.size() - shape.header_rows);
        spoil(shape.rows[row], shape, random);
        const std::string spoiled = as_text(shape.rows, border, comment);
        INFO(spoiled);
        const std::vector<sf::problem> found = read_as(spoiled);
        REQUIRE_FALSE(found.empty());
        for (const sf::problem& each : found) {
            INFO(fmt::format("{}", each));
            // Without the row, the glass's pin numbers have a gap.
            REQUIRE((each.place[0] == row + 2 || each.cause == fault::glass_wiring_gap));
        }
    }
}

TEST_CASE("only a table without a header is said to have none") {
    CHECK(is(verdict(" * PIN(glass): 5   6   7\n * COM0:  1D  -\n * COM1:  1E  1C"), fault::glass_row_length,
             2, 2, 3));
    CHECK(is(verdict("// PIN COM1 COM2\n// S1 FUEL\n// S2 OIL"), fault::glass_row_length, 2, 1, 2));
    CHECK(is(verdict("// PIN COM1 COM2\n// S1 1A 1B first digit\n// S2 1C 1D second"),
             fault::glass_row_length, 2));
    CHECK(is(verdict("// PIN COM1 COM2\n// P1 1A 1B\n// P2 1C 1D"), fault::glass_bad_pin, 2));
    CHECK(is(verdict("// PIN COM1 C0M2 COM3\n// S1 1A 1B 1C"), fault::glass_bad_header, 1, 4));
    CHECK(is(verdict("PIN S1 S2 S3O\nCOM1 1A 1B 1C\nCOM2 1D 1E 1F"), fault::glass_bad_label, 1, 4));
    CHECK(is(verdict("Glass\n// PIN COM1 COM2"), fault::glass_empty, 2));
    CHECK(is(verdict("BIT NAME\nX1 1A"), fault::glass_bad_bit, 2));
    CHECK(verdict("// 1A 1B\n// 1C 1D").cause == fault::glass_no_header);
}

TEST_CASE("an error about a name gives the name") {
    const auto name_in = [](const sf::glass_table& glass) {
        const sf::detail::short_name name = sf::detail::parse(glass).name;
        return std::string{name.text, name.size};
    };
    CHECK(name_in(table("PIN COM1\nS1 FUEL\nS2 FUEL")) == "FUEL");
    CHECK(name_in(table("PIN COM1\nS1 1A+2A")) == "1A+2A");
    CHECK(name_in(table("PIN COM1\nS1 200A")) == "200A");
    CHECK(name_in(table("PIN COM1 COM2\nS1 1H 1Q")) == "1Q");
    CHECK(name_in(table("PIN COM1\nS1O 1A")) == "S1O");
    CHECK(name_in(table("// PIN S1\n// COM1 1A\n// CON2 1B")) == "CON2");
    CHECK(name_in(table("PIN,COM1,Remarks\nS1,1A,\nS2,1B,1C")) == "1C");
    CHECK(name_in(table("PIN COM1 COM2 Notes\nS1 1A")) == "Notes");
    CHECK(name_in(table("PIN COM1\nS1 1A").read("P{n}", "{n}DP")) == "P{n}");
    CHECK(name_in(table("PIN COM1\nS1 1A\nS2 1B 1C")).empty());
    const std::string dots = "PIN COM1 COM2\nS1 X0Y1 X0Y2\nS2 X1Y1 -";
    CHECK(name_in(table(dots).dots(sf::dot_grid{1, 2}.named("X{x}Y{y}").cells(5, 6))) == "X1Y2");

    const std::string longer = std::string(31, 'N') + "°C";
    CHECK(name_in(table(fmt::format("PIN COM1 COM2\nS1 {0} {0}", longer))) == std::string(31, 'N') + "...");
}

TEST_CASE("nothing is passed over without a warning") {
    const auto only = [](const sf::glass_table& glass) {
        const std::vector<sf::problem> found = problems(glass);
        REQUIRE(found.size() == 1);
        REQUIRE_FALSE(sf::detail::parse(glass).report.found);
        return found[0];
    };
    CHECK(is(only(table("// PIN COM1 COM2 COM3\n// S1 1A 1B 1C\n// S1O FUEL\n// S11 1E 1F -")),
             fault::glass_line_passed_over, 3));
    CHECK(is(only(table("PIN S1 S2O S3\nCOM1 1A FUEL 1B\nCOM2 1C OIL 1D")), fault::glass_column_passed_over,
             1, 3));
    CHECK(is(only(table("SEG  0  1\nCOM0 FUEL 1B\nCOM1 OIL 1C").wired_from(1)),
             fault::glass_column_passed_over, 1, 2));
    CHECK(is(only(table("PIN,COM1,COM2,Remarks\nS1,1A,1B,\nS2,1C,top left")), fault::glass_remark_as_icon, 3,
             3));
    CHECK(
        is(only(table("PIN S1 S2\nCOM1 FUEL 1A 1B\nCOM2 OIL 1C 1D")), fault::glass_column_passed_over, 1, 2));
    CHECK(is(only(table("PIN COM1\nS1 1A").pin_column(2)), fault::glass_pin_column_unused, 1, 2));
    CHECK(is(only(table("PIN S1\nCOM1 1A").pin_column(2)), fault::glass_pin_column_unused, 1, 2));
    CHECK(is(only(table("BIT NAME\nD1 1A").pin_column(1)), fault::glass_pin_column_unused, 1, 1));
    CHECK(problems(table("PIN COM1\nS1 1A").pin_column(1)).empty());

    std::string notes = "PIN COM1\nS1 1A";
    for (int count = 0; count < 20; ++count) {
        notes += "\nsome more words";
    }
    CHECK(is(problems(table(notes)).back(), fault::glass_more_warnings, 18));
}

TEST_CASE("a colon or a point may be two electrodes") {
    const std::string text = "PIN COM1 COM2 COM3 COM4\nS1 1B P1 P2 P3";
    const sf::glass_table colon = table(text).read("P1", "1COL").read("P2", "1COL");
    CHECK(read(colon) == "1/20000@1:2 1/20000@1:3 1/4@1:1 P3@1:4");
    CHECK(problems(colon).empty());
    CHECK(read(table(text).read("P1", "1DP").read("P2", "1DP")) == "1/10000@1:2 1/10000@1:3 1/4@1:1 P3@1:4");
    CHECK(problems(colon.read("P3", "1COL"))[0].cause == fault::glass_name_twice);
    CHECK(is(problems(table("PIN COM1\nS1 1B\nS2 1COL\nS3 1COL"))[0], fault::glass_colon_twice, 4, 3));
    CHECK(is(verdict("PIN COM1\nS1 1B\nS2 1DP\nS3 1DP"), fault::glass_name_twice, 4, 3));

    const sf::detail::parsed_glass parsed = sf::detail::parse(colon);
    CHECK(parsed.map.find_name({"P2", 2}, sf::detail::access::state(colon)) == 3);
    CHECK(parsed.map.find_name({"1COL", 4}, sf::detail::access::state(colon)) == 0);
}

/// A wide table that needs the most search for its header: in a comment, with a block of common pins and
/// notes.
struct wide_table {
    char text[4096]{};
    size_t size = 0;

    constexpr void add(const char* part) {
        while (*part != '\0') {
            text[size++] = *part++;
        }
    }

    constexpr void add(const char* before, unsigned number, const char* after = "") {
        add(before);
        text[size++] = static_cast<char>('0' + number / 10);
        text[size++] = static_cast<char>('0' + number % 10);
        add(after);
    }

    constexpr wide_table() {
        add("// PIN");
        for (unsigned pin = 1; pin <= 70; ++pin) {
            add(" ", pin);
        }
        const char* const letters[] = {"A", "B", "C", "D"};
        for (unsigned common = 0; common < 4; ++common) {
            add("\n// COM", common);
            add(" COM", common);
            for (unsigned cell = 1; cell <= 66; ++cell) {
                add("   ", cell, letters[common]);
            }
            add(" <- note");
        }
    }
};
constexpr wide_table wide;
constexpr auto wide_glass = sf::glass_table{wide.text, wide.size}.wired_from(1);
static_assert(sf::detail::parsed_for<wide_glass>.map.segments.size == 264 &&
              !sf::detail::parsed_for<wide_glass>.report.found);

// The last row is shorter than the header, which must not make the reader point past the end of the text.
constexpr auto short_last_row = sf::glass_table("// PIN  COM1  COM2    Remarks\n// S1   1B    1C");
static_assert(sf::detail::parsed_for<short_last_row>.map.segments.size == 2);

} // namespace glass_parser_test
