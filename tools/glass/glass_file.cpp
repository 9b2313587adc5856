#include "glass_file.hpp"

#include <map>

#include "../common/strings.hpp"
#include "advice.hpp"

namespace segframe::tool {
namespace {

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

} // namespace

glass_file::glass_file(text_input& input, glass_options options, const detail::chip_set* chips)
    : name_{input.name()}, text_{read_table(input)}, options_{std::move(options)},
      table_{with_options(text_, options_)} {
    std::multimap<uint32_t, std::string> by_line;
    auto report = [&](const problem& found) {
        if (chips == nullptr && found.cause == fault::glass_wiring_missing) {
            return;
        }
        const bool has_line = detail::text_of(found.cause).labels[0] == "line";
        if (detail::text_of(found.cause).labels[0] == "rule") {
            by_line.emplace(0, fmt::format("--read {}: {}", excerpt(options_.rules[found.place[0] - 1]),
                                           host::to_string(found)));
            return;
        }
        if (detail::text_of(found.cause).labels[0] == "grid") {
            by_line.emplace(0, fmt::format("--dots {}: {}", excerpt(options_.dots[found.place[0] - 1]),
                                           detail::describe(found, 1)));
            return;
        }
        if (detail::text_of(found.cause).labels[0] == "cell") {
            by_line.emplace(0, fmt::format("{}: {}{}", input.name(), host::to_string(found),
                                           hint_for(found.cause, source())));
            return;
        }
        const uint32_t line = has_line ? found.place[0] : 1;
        by_line.emplace(line, fmt::format("{}:{}: {}{}", input.name(), line,
                                          detail::describe(found, has_line ? 1 : 0),
                                          hint_for(found.cause, source())));
    };
    const auto parser = std::make_unique<detail::glass_parser<most_glass_bytes / 2>>(source());
    map_ = parser->run().map();
    std::for_each(parser->faults().begin(), parser->faults().end(), report);
    if (text_.empty() && options_.dots.empty()) {
        report({fault::glass_no_header, 1});
    }
    if (map_.wired && chips != nullptr) {
        detail::place_glass(map_, *chips, places_, report);
    } else {
        detail::check_positions(map_, [this](size_t index) { return place_in_table(map_, index); }, report);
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
        throw failure{"the glass table has {} fault{}", count, count == 1 ? "" : "s"};
    }
    std::vector<advice> found = advice_on(*glass);
    if (const problem warning = chips == nullptr || options.as_written
                                    ? problem{}
                                    : detail::key_pin_warning(glass->map(), glass->places(), *chips)) {
        found.push_back({warning.place[0], detail::describe(warning, 1)});
    }
    print_advice(*glass, found);
    return glass;
}

} // namespace segframe::tool
