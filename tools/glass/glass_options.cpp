#include "glass_options.hpp"

#include "../common/failure.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

/// Takes the first part of a --dots value. A comma ends it, unless the comma belongs to a pattern.
std::string_view take_grid_part(std::string_view& rest) {
    const bool is_pattern = starts_with(lower(trimmed(rest)), "named=");
    size_t end = rest.find(',');
    while (is_pattern && end != std::string_view::npos) {
        const std::string_view after = rest.substr(end + 1);
        if (contains(after.substr(0, after.find(',')), "=")) {
            break;
        }
        end = rest.find(',', end + 1);
    }
    const std::string_view part = rest.substr(0, end);
    rest = end == std::string_view::npos ? std::string_view{} : rest.substr(end + 1);
    return trimmed(part);
}

/// The lettering of a name in capitals, if it is one.
std::optional<lettering> known_lettering(std::string_view name) {
    if (name == "ST") {
        return lettering::st();
    }
    if (name == "VIM878") {
        return lettering::vim878();
    }
    return name == "STANDARD" ? std::optional{lettering::standard()} : std::nullopt;
}

/// Reads "5x7".
std::optional<dot_grid> grid_of_size(std::string_view text) {
    const size_t times = text.find_first_of("xX");
    if (times == std::string_view::npos) {
        return std::nullopt;
    }
    const auto columns = number_in(text.substr(0, times));
    const auto rows = number_in(text.substr(times + 1));
    return columns && rows ? std::optional{dot_grid{*columns, *rows}} : std::nullopt;
}

/// Reads "S1:COM1" or "slave:S1:COM1".
std::optional<segment> corner_named(std::string_view text) {
    const size_t colon = text.rfind(':');
    if (colon == std::string_view::npos) {
        return std::nullopt;
    }
    const unsigned number = detail::common_label(slice_of(trimmed(text.substr(colon + 1))));
    if (number == detail::not_a_number || !detail::pin_label_of(slice_of(trimmed(text.substr(0, colon))))) {
        return std::nullopt;
    }
    return segment{pin_named(text.substr(0, colon)), common{number}};
}

/// The grid with one more part, such as "cells=1-10". Nothing if the part is malformed, or was given before.
std::optional<dot_grid> with_grid_part(dot_grid grid, std::string_view part) {
    const size_t equals = part.find('=');
    if (equals == std::string_view::npos) {
        return std::nullopt;
    }
    const std::string name = lower(trimmed(part.substr(0, equals)));
    const std::string_view value = trimmed(part.substr(equals + 1));
    detail::grid_source& source = detail::access::state(grid);
    if (name == "named" && !source.has_pattern) {
        source.pattern = {slice_of(value)};
        source.has_pattern = true;
        return grid;
    }
    if (name == "cells" && !source.has_cells) {
        const auto cells = cells_named(value);
        return cells ? std::optional{grid.cells(cells->first, cells->last)} : std::nullopt;
    }
    if (name == "from" && !source.has_corner) {
        const auto corner = corner_named(value);
        return corner ? std::optional{grid.from(*corner)} : std::nullopt;
    }
    return std::nullopt;
}

} // namespace

pin pin_named(std::string_view text) {
    const detail::pin_label label = detail::pin_label_of(slice_of(trimmed(text)));
    if (!label) {
        throw failure{"\"{}\" is not a pin: expected something like S12", excerpt(text)};
    }
    return label.number >= detail::slave_pins ? slave_pin(label.number - detail::slave_pins)
                                              : pin{label.number};
}

std::optional<detail::cell_run> cells_named(std::string_view text) {
    const size_t dash = text.find('-');
    const auto first = number_in<uint16_t>(text.substr(0, dash));
    const auto last = dash == std::string_view::npos ? first : number_in<uint16_t>(text.substr(dash + 1));
    return first && last ? std::optional{detail::cell_run{*first, *last}} : std::nullopt;
}

lettering lettering_named(std::string_view text) {
    lettering letters;
    for (const std::string& item : split(upper(text), ", ")) {
        if (const std::optional<lettering> known = known_lettering(item)) {
            letters = *known;
            continue;
        }
        const bool well_formed = item.size() > 2 && item[0] >= 'A' && item[0] <= 'Z' && item[1] == '=';
        const std::string name = "1" + (well_formed ? item.substr(2) : "");
        const stroke meaning = detail::single_stroke(slice_of(name), detail::standard_lettering).strokes;
        if (meaning == stroke::none && name != "1NONE") {
            throw failure{
                "--lettering {}: expected standard, st, vim878, or a list such as a=A1,b=A2,u=G1,p=DP: the "
                "table's letter, then the standard stroke",
                excerpt(item)};
        }
        letters = letters.letter(item[0], meaning);
    }
    return letters;
}

dot_grid dot_grid_named(std::string_view text) {
    std::string_view rest = text;
    std::string_view part = take_grid_part(rest);
    std::optional<dot_grid> grid = grid_of_size(part);
    while (grid && !rest.empty()) {
        part = take_grid_part(rest);
        grid = with_grid_part(*grid, part);
    }
    if (!grid) {
        throw failure{
            "--dots {}: cannot read \"{}\": expected a size, then named=, cells= or from=, each at most "
            "once, as in '5x7,named={{n}}X{{x}}Y{{y}}' or 5x7,cells=1-10,from=S1:COM1",
            excerpt(text), excerpt(part)};
    }
    return *grid;
}

glass_table with_options(std::string_view text, const glass_options& options) {
    glass_table table = glass_table{text.data(), text.size()}
                            .lettering(lettering_named(options.lettering))
                            .pin_column(options.pin_column);
    table = options.upside_down ? table.upside_down() : table;
    table = options.mirrored ? table.mirrored() : table;
    table = options.as_written ? table.as_written() : table;
    for (const std::string& grid : options.dots) {
        table = table.dots(dot_grid_named(grid));
    }
    detail::glass_source& source = detail::access::state(table);
    for (const std::string_view rule : options.rules) {
        const size_t equals = rule.rfind('=');
        if (equals == std::string_view::npos) {
            throw failure{"--read {}: expected a name and what it means, such as 'P{{n}}={{n}}DP'",
                          excerpt(rule)};
        }
        source.add_rule(slice_of(trimmed(rule.substr(0, equals))),
                        slice_of(trimmed(rule.substr(equals + 1))));
    }
    if (!options.first_pin.empty()) {
        return table.wired_from(pin_named(options.first_pin));
    }
    for (const std::string& name : split(options.wiring, ", ")) {
        if (!source.wiring.add(static_cast<uint16_t>(pin_named(name).value))) {
            throw failure{"--wiring lists more than {} pins", detail::most_pins};
        }
    }
    return table;
}

} // namespace segframe::tool
