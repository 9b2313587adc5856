// Advice on the letters of strokes.
#include <set>

#include "advice_subjects.hpp"

namespace segframe::tool {
namespace advising {
namespace {

constexpr const char* own_lettering =
    "give each letter its standard stroke, as in --lettering i=J or "
    ".lettering(sf::lettering{}.letter('I', sf::stroke::j)), or make it an icon with --lettering i=none";

constexpr const char* compare_with_drawing =
    "compare the letters in the drawing of the glass with those in docs/glass-tables.md.";

bool is_stray_stroke(glass_view glass, const detail::glass_segment& segment) {
    return detail::cell_of_stray_stroke(glass.map, glass.source, segment) != detail::not_a_number;
}

/// The name of a known lettering with which the table is clean, or an empty string.
std::string clean_lettering(const detail::glass_source& source) {
    for (const char* name : {"st", "vim878"}) {
        if (trial_glass{source, {name}}.has_clean_letters()) {
            return name;
        }
    }
    return "";
}

/// True if the diagonals and middle bars share pins as on the VIM-878: those of the left half on one pin, and
/// those of the right half on another. Other glasses use the same letters, A to N, for other strokes.
bool has_pins_of_vim878(glass_view glass, size_t cell) {
    const auto pin_of = [&](stroke wanted) {
        const detail::link found = glass.map.find_stroke(cell, glass.source.turn(wanted));
        return found == 0 ? std::nullopt : std::optional{glass.map.at(found).pin_index};
    };
    const auto left = pin_of(stroke::g1);
    const auto right = pin_of(stroke::g2);
    return left != right && pin_of(stroke::h) == left && pin_of(stroke::n) == left &&
           pin_of(stroke::k) == right && pin_of(stroke::l) == right;
}

std::optional<advice> on_known_lettering(glass_view glass) {
    const auto* const stray =
        std::find_if(glass.map.segments.begin(), glass.map.segments.end(),
                     [glass](const auto& each) { return is_stray_stroke(glass, each); });
    if (stray == glass.map.segments.end()) {
        return std::nullopt;
    }
    const glass_change change{clean_lettering(glass.source)};
    if (change.lettering.empty()) {
        return std::nullopt;
    }
    const std::string words =
        take_name_apart(glass.map, *stray).name + " is taken as an icon, so characters may show wrong. ";
    const size_t cell = detail::cell_of_stray_stroke(glass.map, glass.source, *stray);
    if (change.lettering == "vim878" && has_pins_of_vim878(trial_glass{glass.source, change}.view(), cell)) {
        return advice{stray->line, words + "The letters and their pins are the VIM-878's", {{"", change}}};
    }
    return advice{stray->line,
                  words + "It is unsure which stroke each letter means",
                  {{fmt::format("If the letters are those of the lettering {}", change.lettering), change},
                   {fmt::format("If not, {}.", own_lettering)}},
                  compare_with_drawing};
}

/// Whole digits whose strokes are named as A1 to G1, or in single quotes.
std::optional<advice> on_digits_as_icons(glass_view glass) {
    constexpr size_t fewest_letters = 6; // a digit may lack one of its seven strokes
    glass_change change;
    std::set<std::string> letters;
    std::set<size_t> family_sizes;
    std::optional<named_segment> first;
    for (const name_family& family : families_of(glass.map, is_plain_icon)) {
        const named_segment& icon = family.front();
        if (icon.number && icon.letters.size() == 1 &&
            glass.source.letters[icon.letters[0]] != stroke::none) {
            change.rules.push_back({icon.pattern, "{n}" + icon.letters});
            letters.insert(icon.letters);
            family_sizes.insert(family.size());
            first = first.value_or(icon);
        }
    }
    if (!first || letters.size() < fewest_letters || letters.count("A") == 0) {
        return std::nullopt;
    }
    const trial_glass trial{glass.source, change};
    if (!trial.parses()) {
        return std::nullopt;
    }
    const std::string words = first->name + " and its like are taken as icons, but look like strokes";
    const bool digits_are_whole = letters.size() > fewest_letters && family_sizes.size() == 1;
    if (digits_are_whole && trial.has_clean_letters()) {
        return advice{first->segment->line, words, {{"", change}}};
    }
    return advice{first->segment->line,
                  words + ". It is unsure whether all of them are",
                  {{"For those that are strokes", change}},
                  compare_with_drawing};
}

/// True for a name such as 1BC: a cell, and then two or more different letters from A to G.
bool is_named_like_tie(glass_view glass, const named_segment& icon) {
    const std::string& letters = icon.letters;
    if (!icon.number_first || letters.size() < 2 ||
        letters.find_first_not_of("ABCDEFG") != std::string::npos) {
        return false;
    }
    const size_t cell = icon.number.value_or(0);
    const bool beside_cells =
        glass.map.has_cell(cell - 1) || glass.map.has_cell(cell) || glass.map.has_cell(cell + 1);
    return beside_cells && std::set<char>(letters.begin(), letters.end()).size() == letters.size();
}

std::optional<advice> on_tie(glass_view glass, const named_segment& icon) {
    if (!is_named_like_tie(glass, icon)) {
        return std::nullopt;
    }
    const unsigned cell = icon.number.value_or(0);
    std::vector<std::string> parts;
    for (const char letter : icon.letters) {
        parts.push_back(fmt::format("{}{}", cell, letter));
    }
    const glass_change change{"", {{icon.name, fmt::format("{}", fmt::join(parts, "+"))}}};
    if (!trial_glass{glass.source, change}.parses()) {
        return std::nullopt;
    }
    const std::string words = icon.name + " is taken as an icon, but looks like strokes on one electrode";
    if (icon.letters == "BC" || glass.map.has_cell(cell)) {
        return advice{icon.segment->line, words + ", as in a half digit", {{"", change}}};
    }
    return advice{
        icon.segment->line,
        fmt::format("{}. It is unsure, because the table has no other stroke of cell {}", words, cell),
        {{"If it is part of a digit", change},
         {"If it is an icon", {"", {{icon.name, "[" + icon.name + "]"}}}}},
        fmt::format("find {} in the drawing of the glass.", icon.name)};
}

/// The segments that make a cell odd, if it would be a seven-segment cell without them.
name_family extra_strokes_of(glass_view glass, size_t cell) {
    constexpr size_t most_extras = 2;
    if (!detail::is_known_kind(detail::without(glass.map.strokes_of(cell), detail::inner_strokes))) {
        return {};
    }
    name_family extras;
    for (const detail::glass_segment& each : glass.map.segments) {
        if (each.cell == cell && detail::overlaps(each.strokes, detail::inner_strokes)) {
            if (each.explicit_name || detail::count_strokes(each.strokes) > 1) {
                return {};
            }
            extras.push_back(take_name_apart(glass.map, each));
        }
    }
    return extras.size() <= most_extras ? extras : name_family{};
}

advice on_strokes_like_icons(const name_family& strokes) {
    glass_change as_icons;
    for (const named_segment& each : strokes) {
        as_icons.rules.push_back({each.name, "[" + each.name + "]"});
    }
    const size_t cell = strokes.front().segment->cell;
    const std::string names = names_of(strokes);
    return {strokes.front().segment->line,
            fmt::format("{0} {1} of cell {2}, so each print in that cell changes {3}. It is unsure whether "
                        "that is right, because cell {2} has no other diagonal or upright",
                        names, agreeing(strokes, "is taken as a stroke", "are taken as strokes"), cell,
                        agreeing(strokes, "it", "them")),
            {{fmt::format("If {}", agreeing(strokes, "it is an icon", "they are icons")), as_icons}},
            fmt::format("find {} in the drawing of the glass. A stroke lies inside the digit.", names)};
}

advice on_unknown_kind(glass_view glass, const std::vector<size_t>& cells) {
    return {glass.map.at(glass.map.cells[cells.front()]).line,
            fmt::format("the strokes of {} {} make no known kind of cell: check the lettering",
                        cells.size() == 1 ? "cell" : "cells", fmt::join(cells, ", "))};
}

} // namespace

std::optional<advice> on_letters_of_all_cells(glass_view glass) {
    const std::optional<advice> lettering = on_known_lettering(glass);
    return lettering ? lettering : on_digits_as_icons(glass);
}

std::vector<advice> on_icons_like_strokes(glass_view glass) {
    std::vector<advice> found;
    const auto is_stray = [glass](const auto& each) { return is_stray_stroke(glass, each); };
    for (const name_family& family : families_of(glass.map, is_stray)) {
        found.push_back(
            {family.front().segment->line,
             fmt::format("{} is taken as an icon, but looks like a stroke, so characters may show "
                         "wrong. No known lettering fits: {}",
                         family.front().name, own_lettering)});
    }
    for (const name_family& family : families_of(glass.map, is_plain_icon)) {
        for (const named_segment& icon : family) {
            if (const std::optional<advice> tie = on_tie(glass, icon)) {
                found.push_back(*tie);
            }
        }
    }
    return found;
}

std::vector<advice> on_odd_cells(glass_view glass) {
    std::vector<advice> found;
    std::set<const detail::glass_segment*> like_points;
    std::vector<size_t> unknown_kinds;
    for (size_t cell = 0; cell <= detail::last_cell; ++cell) {
        if (!detail::is_odd_cell(glass.map, glass.source, cell)) {
            continue;
        }
        const name_family extras = extra_strokes_of(glass, cell);
        if (extras.empty()) {
            unknown_kinds.push_back(cell);
        } else if (extras.size() == 1) {
            like_points.insert(extras.front().segment);
        } else {
            found.push_back(on_strokes_like_icons(extras));
        }
    }
    const auto is_like_point = [&like_points](const auto& each) { return like_points.count(&each) != 0; };
    for (const name_family& family : families_of(glass.map, is_like_point)) {
        found.push_back(on_strokes_like_points(glass, family));
    }
    if (!unknown_kinds.empty()) {
        found.push_back(on_unknown_kind(glass, unknown_kinds));
    }
    return found;
}

} // namespace advising

std::string lettering_hint(const detail::glass_source& source) {
    const std::string name = advising::clean_lettering(source);
    return name.empty() ? fmt::format("; no known lettering fits, so {}", advising::own_lettering)
                        : "; try --lettering " + name;
}

} // namespace segframe::tool
