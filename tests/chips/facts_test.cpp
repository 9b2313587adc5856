// Pin roles, limits and features against chip_facts.txt.
#include "support/data.hpp"

namespace facts_test {

std::string pins_of(const sf::detail::control_reader& chip) {
    const char* const roles[] = {"absent", "segment", "unbonded", "common",   "key",
                                 "port",   "clock",   "sync",     "pwm_input"};
    const sf::detail::pin_roles all{chip};
    std::string text = "pins";
    for (unsigned first = 0, last = 0; first <= sf::detail::most_pins; first = ++last) {
        while (last < sf::detail::most_pins && all[last + 1] == all[first]) {
            ++last;
        }
        if (all[first] != sf::pin_role::absent) {
            text += fmt::format(" {}:{}{}", roles[static_cast<size_t>(all[first])], first,
                                last > first ? fmt::format("-{}", last) : "");
        }
    }
    return text;
}

std::string facts_of(const sf::detail::control_reader& chip, const std::string& kind) {
    const sf::chip_table& table = chip.resolved.table;
    const auto kilo = [](sf::hertz rate) { return fmt::format("{}", rate.value / 1000.0); };
    if (kind == "pins") {
        return pins_of(chip);
    }
    if (kind == "bias") {
        return fmt::format("bias {}", chip.bias());
    }
    if (kind == "rules") {
        std::string stated;
        for (const sf::stated_frames& each : table.stated) {
            stated += fmt::format(" {}:{:b}", sf::detail::name_of(each.field), each.directions);
        }
        const unsigned last = sf::detail::last_contrast_step(table);
        sf::millivolts supply{last == 0 ? 0 : 1};
        while (!sf::detail::contrast_is_stable(table.contrast, supply, last)) {
            ++supply.value;
        }
        return fmt::format("rules {} {}{} doubtful:{} contrast:{}/{}",
                           std::array{"whole", "optional", "short"}[static_cast<size_t>(table.leeway)],
                           table.sent_in_order ? "in-order" : "any-order", stated, table.doubtful_key_pin,
                           last, supply.value);
    }
    if (kind == "limits") {
        const sf::bus_timing limits = sf::detail::limits_of(table);
        return fmt::format("limits phase:{} cycle:{} read:{} clock:{}/{} external:{}-{} supply:{}-{}",
                           limits.phase.value, limits.cycle.value, limits.read_low.value,
                           kilo(table.slowest_clock), kilo(table.typical_clock),
                           kilo(table.external_clock.lowest), kilo(table.external_clock.highest),
                           table.supply.lowest.value, table.supply.highest.value);
    }
    const char* const starts[] = {"undefined", "blank", "held"};
    return fmt::format(
        "features bits:{} dd:{} length:{} keys:{}x{} scan:{} ports:{} rates:{}/{} divider:{} start:{} inh:{}",
        std::max(table.most_display_bits, chip.resolved.display_bits), table.direction_bits, table.frame_bits,
        table.keys.rows, table.keys.columns, table.keys.scan_ticks, table.ports.count,
        table.frame_dividers.values.size, table.pwm.dividers.values.size, chip.frame_divider(),
        starts[static_cast<size_t>(table.start)], table.has_inhibit_pin);
}

TEST_CASE("pin roles, limits and features are the datasheets'") {
    const std::vector<data_row> rows = read_rows("chip_facts.txt");
    REQUIRE(rows.size() > 40);
    for (const data_row& row : rows) {
        for (const std::string& chip : row[0]) {
            for (const std::string& duty : row[1]) {
                for (const sf::detail::resolved_chip* resolved :
                     specs_named(chip, duty == "any" ? "" : duty)) {
                    INFO(chip << ' ' << sf::host::to_string(resolved->table.duty));
                    CHECK(facts_of(board_with(*resolved, row[2]).read(), row[3][0]) ==
                          fmt::format("{}", fmt::join(row[3], " ")));
                }
            }
        }
    }
}

TEST_CASE("the default settings are lit, with every pin a segment that can be one") {
    for (const sf::detail::resolved_chip* resolved : sf::tool::catalog()) {
        INFO(resolved->table.name);
        const sf::detail::initial_frames chip = sf::detail::initial_frames::defaults(*resolved);
        const sf::detail::pin_roles roles{chip.read()};
        CHECK_FALSE(chip.read().asleep());
        CHECK_FALSE(chip.read().blanked());
        CHECK((resolved->table.duty < sf::duty::third || chip.read().bias() == sf::bias::third));
        for (unsigned pin = 1; pin <= 110; ++pin) {
            CHECK(roles[pin] == sf::detail::fixed_role(resolved->table, pin));
        }
    }
}

} // namespace facts_test
