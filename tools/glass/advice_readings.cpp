#include "advice_readings.hpp"

#include "../common/strings.hpp"

namespace segframe::tool::advising {
namespace {

constexpr ptrdiff_t dots_of_a_colon = 2;

const char* suffix_of(stroke mark) { return mark == stroke::point ? "DP" : "COL"; }

size_t steps_between(size_t first, size_t second) {
    return std::max(first, second) - std::min(first, second);
}

/// The one of `choices` that is nearest to the gaps that a pin allows; the first if the pin allows none.
size_t nearest_of(const std::vector<size_t>& choices, const std::vector<gap>& allowed) {
    const gap by_pin = allowed.empty() ? std::nullopt : allowed.back();
    const size_t cell = by_pin.value_or(choices.front());
    return *std::min_element(choices.begin(), choices.end(), [cell](size_t left, size_t right) {
        return steps_between(left, cell) < steps_between(right, cell);
    });
}

/// True if the name's number has no zero in front, so that a rule with {n} can write the same name again.
bool has_plain_number(const named_segment& each) {
    return each.number && each.name.size() - std::to_string(*each.number).size() ==
                              each.pattern.size() - std::string_view{"{n}"}.size();
}

bool has_any_gap(const gap_list& gaps) {
    return std::any_of(gaps.begin(), gaps.end(), [](gap each) { return each.has_value(); });
}

/// True if each gap is on the left of the cell whose number is in the name of its member.
bool lie_before_their_numbers(const name_family& family, const gap_list& gaps, const digit_row& row) {
    return std::equal(family.begin(), family.end(), gaps.begin(),
                      [&row](const named_segment& each, gap place) {
                          return each.number && row.before(*each.number) == place;
                      });
}

} // namespace

void reading_list::add(stroke mark, const gap_list& gaps, std::string_view proviso) {
    const placing wanted{mark, gaps};
    const auto is_same = [&](const placing& earlier) { return earlier.mark == mark && earlier.gaps == gaps; };
    if (!has_any_gap(gaps) || !has_room_for(wanted) ||
        std::any_of(placings_.begin(), placings_.end(), is_same) || gives(glass_, wanted)) {
        return;
    }
    if (const std::optional<glass_change> change = change_for(wanted)) {
        placings_.push_back(wanted);
        readings_.push_back({condition_for(wanted) + std::string{proviso}, *change});
    }
}

void reading_list::add_by_pins(stroke mark) {
    using detail::row_numbering;
    const row_numbering likely = likely_numbering(glass_);
    add_by_pins(mark, likely);
    // Tables in the order of a chip's memory can seem to be numbered from the right, so that is never sure.
    if (numbering_of(glass_) != row_numbering::from_left) {
        add_by_pins(mark, likely == row_numbering::from_left ? row_numbering::from_right
                                                             : row_numbering::from_left);
    }
}

void reading_list::add_by_pins(stroke mark, detail::row_numbering numbering) {
    const digit_row row{glass_, numbering};
    gap_list rightmost;
    gap_list leftmost;
    for (const named_segment& each : family_) {
        const std::vector<gap> allowed = row.gaps_by_pin(*each.segment);
        const gap unmoved = each.segment->strokes == mark ? gap{each.segment->cell} : std::nullopt;
        rightmost.push_back(allowed.empty() ? unmoved : allowed.back());
        leftmost.push_back(allowed.empty() ? unmoved : allowed.front());
    }
    for (const gap_list& gaps : {rightmost, leftmost}) {
        std::string proviso;
        if (lie_before_their_numbers(family_, gaps, row)) {
            proviso += agreeing(family_, ", to the left of its digit", ", each to the left of its digit");
        }
        if (numbering == detail::row_numbering::from_right) {
            proviso += ", and the cells are numbered from the right";
        }
        add(mark, gaps, proviso);
    }
}

void reading_list::add_by_names(stroke mark, int offset) {
    const digit_row row{glass_, likely_numbering(glass_)};
    gap_list gaps;
    for (const named_segment& each : family_) {
        gaps.push_back(each.number ? row.of_number(*each.number + static_cast<size_t>(offset))
                                   : std::nullopt);
    }
    add(mark, gaps);
}

void reading_list::add_as_clock_colons() {
    const digit_row row{glass_, likely_numbering(glass_)};
    const std::vector<size_t> clock_gaps = row.clock_gaps();
    if (clock_gaps.empty()) {
        return;
    }
    gap_list nearest;
    gap_list counted; // COL1 is the first colon, and COL2 the second
    for (const named_segment& each : family_) {
        nearest.emplace_back(nearest_of(clock_gaps, row.gaps_by_pin(*each.segment)));
        if (counted.size() < clock_gaps.size()) {
            counted.emplace_back(clock_gaps[counted.size()]);
        }
    }
    add(stroke::colon, nearest);
    if (counted.size() == family_.size()) {
        add(stroke::colon, counted);
    }
    if (family_.size() == dots_of_a_colon) {
        add(stroke::colon, {nearest.front(), nearest.front()});
    }
}

void reading_list::add_one_by_one() {
    if (placings_.empty() || family_.size() == 1) {
        return;
    }
    if (const auto change = tried(rule_each_for(placings_.front()), placings_.front())) {
        if (change->in_cpp() != readings_.front().change.in_cpp()) {
            const char* const marks = placings_.front().mark == stroke::point ? "points" : "colons";
            readings_.push_back(
                {fmt::format("If only some of them are {}, then for those alone", marks), *change});
        }
    }
}

void reading_list::add_as_icons() {
    glass_change one_rule;
    glass_change rule_each;
    one_rule.rules.push_back({family_.front().pattern, "[" + family_.front().pattern + "]"});
    for (const named_segment& each : family_) {
        rule_each.rules.push_back({each.name, "[" + each.name + "]"});
    }
    const placing icons{stroke::none, gap_list(family_.size())};
    std::optional<glass_change> change;
    if (family_.size() > 1 && std::all_of(family_.begin(), family_.end(), has_plain_number)) {
        change = tried(one_rule, icons);
    }
    if (!change) {
        change = tried(rule_each, icons);
    }
    if (change) {
        readings_.push_back(
            {fmt::format("If {}", agreeing(family_, "it is an icon", "they are icons")), *change});
    }
}

/// True if no gap gets a second point, a third dot of a colon, or a mark that it has under another name.
bool reading_list::has_room_for(const placing& wanted) const {
    const ptrdiff_t room = wanted.mark == stroke::colon ? dots_of_a_colon : 1;
    return std::all_of(wanted.gaps.begin(), wanted.gaps.end(), [&](gap place) {
        if (!place) {
            return true;
        }
        const detail::link present = glass_.map.find_stroke(*place, wanted.mark);
        const bool has_other = present != 0 && !is_member(glass_.map.at(present));
        return !has_other && std::count(wanted.gaps.begin(), wanted.gaps.end(), place) <= room;
    });
}

bool reading_list::is_member(const detail::glass_segment& segment) const {
    return std::any_of(family_.begin(), family_.end(),
                       [&segment](const named_segment& each) { return each.segment == &segment; });
}

std::optional<glass_change> reading_list::change_for(const placing& wanted) const {
    if (std::optional<glass_change> one_rule = one_rule_for(wanted)) {
        return one_rule;
    }
    return tried(rule_each_for(wanted), wanted);
}

/// One rule with {n} for the whole family, if there is one. A single name gets it only if its number is that
/// of its cell, because otherwise the number is more likely to count the points.
std::optional<glass_change> reading_list::one_rule_for(const placing& wanted) const {
    if (wanted.mark != stroke::point || !family_.front().number) {
        return std::nullopt;
    }
    for (const char* meaning : {"{n}DP", "{n-1}DP", "{n+1}DP"}) {
        if (auto change = tried({"", {{family_.front().pattern, meaning}}}, wanted)) {
            return change;
        }
        if (family_.size() == 1) {
            break;
        }
    }
    return std::nullopt;
}

glass_change reading_list::rule_each_for(const placing& wanted) const {
    glass_change change;
    for (size_t index = 0; index < family_.size(); ++index) {
        const named_segment& each = family_[index];
        if (const gap place = wanted.gaps[index]) {
            change.rules.push_back(
                {each.name, fmt::format("{}{}", number_in_rule(glass_, *place), suffix_of(wanted.mark))});
        } else if (!each.segment->is_icon()) {
            change.rules.push_back({each.name, "[" + each.name + "]"});
        }
    }
    return change;
}

/// The names of the user's rules that match a member.
std::vector<std::string> reading_list::rules_in_use() const {
    std::vector<std::string> names;
    for (const detail::name_rule& rule : glass_.source.rules) {
        const auto matches = [&rule](const named_segment& each) {
            unsigned number = 0;
            return rule.matches(slice_of(each.name), number);
        };
        if (std::any_of(family_.begin(), family_.end(), matches)) {
            names.emplace_back(rule.name.data, rule.name.size);
        }
    }
    return names;
}

/// True if, in `result`, each member is where it is wanted and every other segment is as it was.
bool reading_list::gives(glass_view result, const placing& wanted) const {
    std::vector<detail::glass_segment> expected{glass_.map.segments.begin(), glass_.map.segments.end()};
    for (size_t index = 0; index < family_.size(); ++index) {
        auto& segment = expected[static_cast<size_t>(family_[index].segment - glass_.map.segments.begin())];
        segment.strokes = wanted.gaps[index] ? wanted.mark : stroke::none;
        segment.cell = static_cast<uint8_t>(wanted.gaps[index].value_or(0));
    }
    return std::equal(expected.begin(), expected.end(), result.map.segments.begin(),
                      result.map.segments.end(), is_same_part);
}

/// True if the compiler would warn that a member, as it is in `result`, is far from the strokes on its pin.
bool reading_list::contradicts_pins(glass_view result) const {
    bool found = false;
    detail::for_each_far_point(result.map, result.source.turn, [&](const detail::glass_segment& point) {
        const auto index = static_cast<size_t>(&point - result.map.segments.begin());
        found = found || is_member(glass_.map.segments[index]);
    });
    return found;
}

/// The change, with what else it needs, if it gives the wanted places.
std::optional<glass_change> reading_list::tried(glass_change change, const placing& wanted) const {
    change.replaced_rules = rules_in_use();
    const trial_glass trial{glass_.source, change};
    if (!trial.parses() || !gives(trial.view(), wanted)) {
        return std::nullopt;
    }
    change.as_written = contradicts_pins(trial.view());
    return change;
}

/// "If P2 and P3 are the points after cells 1 and 2"
std::string reading_list::condition_for(const placing& wanted) const {
    constexpr size_t most_listed = 4;
    name_family placed;
    std::vector<std::string> cells;
    for (size_t index = 0; index < family_.size(); ++index) {
        if (const gap place = wanted.gaps[index]) {
            placed.push_back(family_[index]);
            cells.push_back(std::to_string(*place));
        }
    }
    const char* const noun = wanted.mark == stroke::point ? "point" : "colon";
    if (placed.size() == 1) {
        return fmt::format("If {} is the {} after cell {}", names_of(placed), noun, cells.front());
    }
    if (placed.size() == 2 && cells.front() == cells.back()) {
        return fmt::format("If {} are the two dots of the colon after cell {}", names_of(placed),
                           cells.front());
    }
    const std::string places =
        cells.size() > most_listed ? fmt::format("{}, {} and so on", cells[0], cells[1]) : listed(cells);
    return fmt::format("If {} are the {}s after cells {}", names_of(placed), noun, places);
}

std::string how_to_tell_gap(glass_view glass, const named_segment& mark) {
    constexpr size_t example = 2;
    return fmt::format(
        "find {0} in the drawing of the glass, or light it alone with segframe send --on '{0}'. "
        "A point to the right of cell {1} is {2}DP, and a colon there is {2}COL.",
        mark.name, example, number_in_rule(glass, example));
}

} // namespace segframe::tool::advising
