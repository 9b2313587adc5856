#include "glass_file.hpp"

#include <map>

#include "../common/counted.hpp"
#include "../common/strings.hpp"
#include "advice.hpp"

namespace segframe::tool {
namespace {

/// As many as a table can have: each entry takes at least two bytes.
constexpr size_t most_errors = most_glass_bytes / 2;

std::string read_table(text_input& input) {
    std::string text;
    bool guessed = false;
    for (std::string_view line; input.next(line);) {
        const std::string converted = to_utf8(line);
        if (converted != line && !std::exchange(guessed, true)) {
            warn(fmt::format("{}:{}: this is not UTF-8, so it is read as Windows-1252", input.name(),
                             input.line_number()));
        }
        text += (input.line_number() > 1 ? "\n" : "") + converted;
        if (text.size() > most_glass_bytes) {
            throw input.at_line("the glass table is too long: the limit is {} bytes", most_glass_bytes);
        }
    }
    return text;
}

/// The library's messages speak of C++; these say what to type here.
std::string hint_for(fault cause, const detail::glass_source& source) {
    switch (cause) {
    case fault::glass_wiring_missing:
    case fault::glass_wiring_gap: return "; use --wiring";
    case fault::glass_other_lettering: return lettering_hint(source);
    case fault::glass_two_pin_columns: return "; use --pin-column";
    case fault::glass_wiring_unused: return "; drop --first-pin or --wiring";
    case fault::dots_pin_is_key:
    case fault::pin_is_key: return "; to free it, try --set KM=110, or K=11 on a Sanyo chip";
    default: return "";
    }
}

/// A segment's place as far as the table alone gives it, for when there is no chip to place the glass on.
detail::segment_place place_in_table(const detail::glass_map& map, size_t index) {
    const detail::glass_segment& each = map.segments[index];
    const detail::glass_pin& pin = map.pins[each.pin_index];
    return {0, 0, pin.chip_pin != 0 ? pin.chip_pin : pin.label, each.common};
}

struct error_message {
    uint32_t line = 0; ///< for sorting; 0 for an error in an option
    std::string text;
};

/// An error in words, after the place to look at: a flag, a line of the file, or the file as a whole.
error_message message_for(const detail::named_problem& found, const glass_file& glass,
                          const glass_options& options) {
    const std::string_view first_label = detail::text_of(found.cause).labels[0];
    const uint32_t number = found.place[0];
    if (first_label == "rule") {
        return {0, fmt::format("--read {}: {}", excerpt(options.rules[number - 1]), host::to_string(found))};
    }
    if (first_label == "grid") {
        return {0,
                fmt::format("--dots {}: {}", excerpt(options.dots[number - 1]), detail::describe(found, 1))};
    }
    const std::string_view name{found.name.text, found.name.size};
    const std::string words =
        detail::describe(found, first_label == "line" ? 1 : 0, name) + hint_for(found.cause, glass.source());
    if (first_label == "cell") {
        return {0, fmt::format("{}: {}", glass.name(), words)};
    }
    const uint32_t line = first_label == "line" ? number : 1;
    return {line, fmt::format("{}:{}: {}", glass.name(), line, words)};
}

} // namespace

glass_file::glass_file(text_input& input, glass_options options, const detail::chip_set* chips)
    : name_{input.name()}, text_{read_table(input)}, options_{std::move(options)},
      table_{with_options(text_, options_)} {
    const auto parser = std::make_unique<detail::glass_parser<most_errors>>(source());
    map_ = parser->run().map();
    std::vector<detail::named_problem> errors(parser->faults().begin(), parser->faults().end());
    auto report = [&errors](const problem& found) { errors.push_back({found, {}}); };
    if (text_.empty() && options_.dots.empty()) {
        report({fault::glass_no_header, 1});
    }
    if (map_.wired && chips != nullptr) {
        detail::place_glass(map_, *chips, places_, report);
    } else {
        detail::check_positions(map_, [this](size_t index) { return place_in_table(map_, index); }, report);
    }

    std::multimap<uint32_t, std::string> by_line;
    for (const detail::named_problem& each : errors) {
        if (chips != nullptr || each.cause != fault::glass_wiring_missing) {
            const error_message message = message_for(each, *this, options_);
            by_line.emplace(message.line, message.text);
        }
    }
    for (const auto& [line, message] : by_line) {
        faults_.push_back(detail::printable(message));
    }
}

std::unique_ptr<glass_file> load_glass(const glass_options& options, const detail::chip_set* chips) {
    if (!options.given()) {
        return nullptr;
    }
    text_input input = options.path.empty() ? text_input{"--dots", ""} : text_input{options.path};
    auto glass = std::make_unique<glass_file>(input, options, chips);
    if (const size_t count = glass->faults().size(); count != 0) {
        fmt::print(stderr, "{}\n", fmt::join(glass->faults(), "\n"));
        throw failure{"the glass table has {}", counted(count, "error")};
    }
    std::vector<advice> found = advice_on(*glass);
    if (chips != nullptr && !options.as_written) {
        if (const problem warning = detail::key_pin_warning(glass->map(), glass->places(), *chips)) {
            found.push_back({warning.place[0], detail::describe(warning, 1)});
        }
    }
    print_advice(*glass, found);
    return glass;
}

} // namespace segframe::tool
