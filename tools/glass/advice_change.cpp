#include "advice_change.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "../common/strings.hpp"
#include "glass_options.hpp"

namespace segframe::tool {
namespace {

std::string as_cpp_literal(std::string_view text) {
    std::string escaped;
    for (const char each : text) {
        escaped += each == '"' || each == '\\' ? std::string{'\\', each} : std::string{each};
    }
    return '"' + escaped + '"';
}

std::string as_shell_word(std::string_view text) {
    std::string escaped;
    for (const char each : text) {
        escaped += each == '\'' ? std::string{R"('\'')"} : std::string{each};
    }
    return '\'' + escaped + '\'';
}

bool is_wiring_error(const problem& found) {
    return found.cause == fault::glass_wiring_missing || found.cause == fault::glass_wiring_gap ||
           found.cause == fault::glass_wiring_count || found.cause == fault::glass_wiring_unused;
}

void remove_rules(detail::glass_source& source, const std::vector<std::string>& names) {
    const auto is_named = [&names](const detail::name_rule& rule) {
        return std::find(names.begin(), names.end(), std::string_view{rule.name.data, rule.name.size}) !=
               names.end();
    };
    const auto* const end = std::remove_if(source.rules.begin(), source.rules.end(), is_named);
    source.rules.size = static_cast<size_t>(end - source.rules.begin());
}

void add_grid(detail::glass_source& source, const grid_text& text) {
    const dot_grid named = dot_grid{text.columns, text.rows}.named(text.pattern.c_str());
    const dot_grid grid = text.first_cell == 0 ? named : named.cells(text.first_cell, text.last_cell);
    source.too_many_grids = !source.grids.add(detail::access::state(grid));
}

} // namespace

std::string glass_change::in_cpp() const {
    std::string calls = lettering.empty() ? "" : fmt::format(".lettering(sf::lettering::{}())", lettering);
    for (const rule_text& rule : rules) {
        calls += fmt::format(".read({}, {})", as_cpp_literal(rule.name), as_cpp_literal(rule.meaning));
    }
    for (const grid_text& grid : grids) {
        const std::string cells =
            grid.first_cell == 0 ? "" : fmt::format(".cells({}, {})", grid.first_cell, grid.last_cell);
        calls += fmt::format(".dots(sf::dot_grid{{{}, {}}}.named({}){})", grid.columns, grid.rows,
                             as_cpp_literal(grid.pattern), cells);
    }
    return as_written ? calls + ".as_written()" : calls;
}

std::string glass_change::on_command_line() const {
    std::vector<std::string> flags;
    if (!lettering.empty()) {
        flags.push_back("--lettering " + lettering);
    }
    for (const rule_text& rule : rules) {
        flags.push_back("--read " + as_shell_word(rule.name + "=" + rule.meaning));
    }
    for (const grid_text& grid : grids) {
        const std::string cells =
            grid.first_cell == 0 ? "" : fmt::format(",cells={}-{}", grid.first_cell, grid.last_cell);
        flags.push_back("--dots " + as_shell_word(fmt::format("{}x{},named={}{}", grid.columns, grid.rows,
                                                              grid.pattern, cells)));
    }
    if (as_written) {
        flags.emplace_back("--as-written");
    }
    return fmt::format("{}", fmt::join(flags, " "));
}

trial_glass::trial_glass(const detail::glass_source& source, glass_change change)
    : change_{std::move(change)}, source_{source} {
    if (!change_.lettering.empty()) {
        source_.letters = lettering_named(change_.lettering);
    }
    remove_rules(source_, change_.replaced_rules);
    for (const rule_text& rule : change_.rules) {
        source_.add_rule(slice_of(rule.name), slice_of(rule.meaning));
    }
    for (const grid_text& grid : change_.grids) {
        add_grid(source_, grid);
    }
    parser_ = std::make_unique<parser>(source_);
    parser_->run();
}

bool trial_glass::parses() const {
    return std::all_of(parser_->faults().begin(), parser_->faults().end(), is_wiring_error);
}

bool trial_glass::has_clean_letters() const {
    if (!parses()) {
        return false;
    }
    detail::first_problem report;
    detail::find_letter_warnings(parser_->map(), source_, report);
    return !report.found;
}

} // namespace segframe::tool
