// What a glass table says, in a form that is easy to compare.
#pragma once

#include "chips.hpp"
#include "test.hpp"

namespace tables {

inline sf::glass_table table(const std::string& text) { return {text.data(), text.size()}; }

/// "1A@10:1 FUEL@10:2", sorted; or the first problem.
inline std::string read(const sf::glass_table& glass) {
    const sf::detail::parsed_glass parsed = sf::detail::parse(glass);
    if (parsed.report.found) {
        return fmt::format("{}", parsed.report.found);
    }
    names found;
    for (const sf::detail::glass_segment& each : parsed.map.segments) {
        const sf::segment place = parsed.map.wired_place(each);
        const std::string name = each.strokes == sf::stroke::none
                                     ? std::string{parsed.map.name_of(each).data, each.name_size}
                                     : fmt::format("{}/{:X}", each.cell, static_cast<uint32_t>(each.strokes));
        found.push_back(fmt::format("{}@{}:{}", name, place.pin.value, place.common.value));
    }
    std::sort(found.begin(), found.end());
    return fmt::format("{}", fmt::join(found, " "));
}

/// Every error that reading the table finds, and then every warning about its text.
inline std::vector<sf::problem> problems(const sf::glass_table& glass) {
    sf::detail::glass_parser<16> parser{sf::detail::access::state(glass)};
    parser.run();
    std::vector<sf::problem> found(parser.faults().begin(), parser.faults().end());
    found.insert(found.end(), parser.map().warnings.begin(), parser.map().warnings.end());
    return found;
}

/// True if this is the only problem.
inline bool is_only(const std::vector<sf::problem>& found, sf::fault cause, uint32_t first,
                    uint32_t second = 0) {
    return found.size() == 1 && is(found[0], cause, first, second);
}

inline sf::problem verdict(const std::string& text) { return sf::check_panel<quarter::bu97540>(table(text)); }

} // namespace tables
