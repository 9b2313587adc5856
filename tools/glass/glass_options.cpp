#include "glass_options.hpp"

#include "../common/failure.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {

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
        if (item == "STANDARD" || item == "ST" || item == "VIM878") {
            letters = item == "ST"       ? lettering::st()
                      : item == "VIM878" ? lettering::vim878()
                                         : lettering::standard();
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

glass_table with_options(std::string_view text, const glass_options& options) {
    glass_table table = glass_table{text.data(), text.size()}
                            .lettering(lettering_named(options.lettering))
                            .pin_column(options.pin_column);
    table = options.upside_down ? table.upside_down() : table;
    table = options.mirrored ? table.mirrored() : table;
    table = options.as_written ? table.as_written() : table;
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
