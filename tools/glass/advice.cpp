#include "advice.hpp"

#include "advice_subjects.hpp"

namespace segframe::tool {
namespace advising {
namespace {

void append(std::vector<advice>& all, const std::vector<advice>& more) {
    all.insert(all.end(), more.begin(), more.end());
}

/// What the reader noticed while it read the text.
std::vector<advice> on_text(const detail::glass_map& map) {
    std::vector<advice> found;
    for (const problem& each : map.warnings) {
        const bool has_line = detail::text_of(each.cause).labels[0] == "line";
        found.push_back({has_line ? each.place[0] : 0, detail::describe(each, has_line ? 1 : 0)});
    }
    return found;
}

std::vector<advice> on_names(glass_view glass) {
    std::vector<advice> found = on_icons_like_strokes(glass);
    append(found, on_odd_cells(glass));
    append(found, on_icons_like_marks(glass));
    append(found, on_misplaced_points(glass));
    return found;
}

void print_line(const std::string& line) { fmt::print(stderr, "{}\n", detail::printable(line)); }

/// Prints `words`, and then what to add, in C++ and as flags.
void print_change(const std::string& words, const glass_change& change) {
    if (change.in_cpp().empty()) {
        print_line(words);
        return;
    }
    if (change.replaced_rules.empty()) {
        print_line(words + ", add:");
    } else {
        print_line(fmt::format("{}, replace the {} for {} with:", words,
                               change.replaced_rules.size() == 1 ? "rule" : "rules",
                               listed(change.replaced_rules)));
    }
    print_line("    " + change.in_cpp());
    print_line("    " + change.on_command_line());
}

void print_one(const std::string& file, const advice& found) {
    const std::string place = found.line == 0 ? file : fmt::format("{}:{}", file, found.line);
    const std::string heading = fmt::format("{}: warning: {}", place, found.words);
    if (found.is_certain()) {
        print_change(heading, found.readings.front().change);
        return;
    }
    print_line(heading);
    for (const table_reading& each : found.readings) {
        print_change("  " + each.condition, each.change);
    }
    if (!found.how_to_tell.empty()) {
        print_line("  To tell, " + found.how_to_tell);
    }
}

} // namespace
} // namespace advising

std::vector<advice> advice_on(const glass_file& glass) {
    if (glass.source().as_written) {
        return {};
    }
    const glass_view given{glass.map(), glass.source()};
    std::vector<advice> found = advising::on_text(given.map);
    advising::append(found, advising::on_idle_options(given));
    if (const std::optional<advice> letters = advising::on_letters_of_all_cells(given)) {
        // The other advice rests on the strokes, so it looks at the table as this advice would leave it.
        found.push_back(*letters);
        const trial_glass mended{given.source, letters->readings.front().change};
        advising::append(found, advising::on_names(mended.view()));
    } else {
        advising::append(found, advising::on_names(given));
    }
    return found;
}

std::vector<advice> advice_on(const glass_file& glass, detail::cell_run field) {
    return advising::on_points_of_field({glass.map(), glass.source()}, field);
}

std::vector<advice> advice_on_dots(const glass_file& glass) {
    if (glass.source().as_written) {
        return {};
    }
    return advising::on_icons_like_dots({glass.map(), glass.source()});
}

void print_advice(const glass_file& glass, const std::vector<advice>& found) {
    for (const advice& each : found) {
        advising::print_one(glass.name(), each);
    }
    if (!found.empty()) {
        advising::print_line("If the table is right as it stands, add .as_written() or --as-written.");
    }
}

} // namespace segframe::tool
