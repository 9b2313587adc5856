// The chip tables against the datasheets' own tables. It reaches the chips through the catalog alone, so that
// tests/mutate can relink it in a second.
#include <chip/layout_file.hpp>

#include "support/data.hpp"

namespace tables_test {

using sf::detail::initial_frames;
using sf::detail::resolved_chip;

std::string meaning_of(const initial_frames& chip, const std::string& field) {
    const sf::detail::control_reader read = chip.read();
    if (field == "FC") {
        return std::to_string(read.frame_divider());
    }
    if (field == "PF") {
        return std::to_string(read.pwm_divider());
    }
    if (field == "CT") {
        return std::to_string(sf::detail::lcd_millivolts(chip.resolved().table.contrast, sf::millivolts{1000},
                                                         read.code(sf::fields::ct::id)));
    }
    if (field == "KM" || field == "K") {
        return std::to_string(read.key_rows());
    }
    if (field == "P") {
        return std::to_string(read.ports());
    }
    if (field == "DR") {
        return sf::host::to_string(read.bias());
    }
    if (field == "BU" || field == "S") {
        return fmt::format("{}:{}", read.asleep() ? "asleep" : "awake", read.waking_rows());
    }
    const unsigned element = static_cast<unsigned>(std::stoul(field.substr(1)));
    return field[0] == 'L' ? std::to_string(read.code(sf::fields::all_l::id, element))
                           : fmt::format("{}/{}", read.pwm_steps_on(element), read.pwm_steps());
}

/// Asks for the same thing in the user's terms.
void ask_for(initial_frames& chip, const std::string& field, const std::string& meaning) {
    const unsigned number = static_cast<unsigned>(std::stoul(meaning.substr(meaning.find_last_of(":/") + 1)));
    if (field == "FC") {
        chip.set_frame_rate(sf::detail::rate_of(chip.clock(), number));
    }
    if (field == "PF") {
        chip.set_pwm_rate(sf::detail::rate_of(chip.clock(), number));
    }
    if (field == "KM" || field == "K") {
        chip.set_key_rows(number);
    }
    if (field == "DR") {
        chip.set_bias(static_cast<sf::bias>(number));
    }
    if (field == "P" && number != 0) {
        chip.set_port_mode(number, sf::port_mode::general_purpose, chip.resolved().table.ports.count);
    }
    if (sf::tool::starts_with(meaning, "asleep")) {
        chip.set_sleep(number);
    }
}

/// The code with every bit inverted.
std::string other_code(std::string bits) {
    for (char& each : bits) {
        each = each == '0' ? '1' : '0';
    }
    return bits;
}

void check_code(const resolved_chip& resolved, const names& fields, const std::string& entry) {
    const auto [bits, meaning] = halves(entry);
    const std::string& field = fields.back();
    INFO(resolved.table.name << ' ' << field << '=' << bits);
    const initial_frames start = board_with(resolved, {fields.begin(), fields.end() - 1});
    initial_frames raw = start;
    set_raw(raw, field, bits);
    CHECK(meaning_of(raw, field) == meaning);
    if (field != "CT" && field[0] != 'W' && field[0] != 'L') {
        // Asking for what the field already means would prove nothing, so it starts with another code.
        // Sleep and ports are left at 0, because a setting can only raise them.
        initial_frames asked = start;
        if (field == "FC" || field == "PF" || field == "KM" || field == "K" || field == "DR") {
            set_raw(asked, field, other_code(bits));
        }
        ask_for(asked, field, meaning);
        CHECK_FALSE(asked.verdict());
        CHECK(meaning_of(asked, field) == meaning);
    }
}

std::string pieces_of(const resolved_chip& resolved) {
    std::string text;
    for (const sf::detail::piece& each : resolved.pieces) {
        text += fmt::format("{}:{}{}+{}@{} ", static_cast<int>(each.kind), sf::detail::name_of(each.field),
                            each.first, each.bits, each.position);
    }
    return text;
}

TEST_CASE("every row of the code tables, raw and in the user's terms") {
    const std::vector<data_row> rows = read_rows("code_tables.txt");
    REQUIRE(rows.size() > 90);
    for (const data_row& row : rows) {
        for (const std::string& chip : row[0]) {
            for (const resolved_chip* resolved : specs_named(chip)) {
                for (const std::string& entry : row[2]) {
                    check_code(*resolved, row[1], entry);
                }
            }
        }
    }
}

TEST_CASE("every row of the pin tables") {
    const std::vector<data_row> rows = read_rows("pin_tables.txt");
    REQUIRE(rows.size() > 150);
    for (const data_row& row : rows) {
        for (const std::string& entry : row[1]) {
            INFO(row[0][0] << ' ' << row[0][1] << ' ' << entry);
            const auto [pin, numbers] = halves(entry);
            unsigned common = 0;
            for (const std::string& number : sf::tool::split(numbers, ",")) {
                CHECK(std::to_string(sf::detail::display_bit_of(
                          spec_named(row[0]).table, static_cast<unsigned>(std::stoul(pin.substr(1))),
                          ++common)) == number);
            }
        }
    }
}

TEST_CASE("every vector, through the tables at run time") {
    const std::vector<data_row> rows = read_rows(GENERATE("frames.txt", "hardware.txt"));
    REQUIRE(rows.size() >= 6);
    for (const data_row& row : rows) {
        const resolved_chip& resolved = spec_named(row[0]);
        initial_frames chip = board_with(resolved, row[1]);
        for (const std::string& number : row[2]) {
            sf::detail::put_bit(chip.bytes,
                                sf::detail::position_of(resolved, sf::display_bit{std::stoi(number)}), true);
        }
        names frames;
        for (const sf::detail::frame_extent& each : resolved.frames) {
            frames.push_back(fmt::format("{}", sf::frame_view{chip.bytes + each.offset, each.size}));
        }
        CHECK(fmt::format("{}", fmt::join(frames, " / ")) == fmt::format("{}", fmt::join(row[3], " ")));
    }
}

TEST_CASE("every layout is the one in layouts.txt, with its address, DT and evidence") {
    size_t titles = 0;
    for (const data_row& row : read_rows("layouts.txt")) {
        const names& words = row[0];
        if (words.size() < 3 || words[2] != "address") {
            continue;
        }
        ++titles;
        const resolved_chip& shipped = spec_named({words[0], words[1].substr(0, words[1].size() - 1)});
        sf::tool::text_input file{SEGFRAME_TEST_DATA "/layouts.txt"};
        const resolved_chip typed = sf::tool::read_layout(file, shipped.table);
        INFO(words[0] << ' ' << words[1]);
        CHECK(pieces_of(shipped) == pieces_of(typed));
        CHECK(std::string{shipped.table.duty_bits} == typed.table.duty_bits);
        CHECK(sf::host::to_string(shipped.evidence) == words.back());
    }
    CHECK(titles == sf::tool::catalog().size());
}

} // namespace tables_test
