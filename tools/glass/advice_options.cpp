// Advice on options that have no effect. Each is found by reading the table again without it.
#include "advice_subjects.hpp"

namespace segframe::tool::advising {
namespace {

size_t count_letter_warnings(glass_view glass) {
    size_t count = 0;
    auto report = [&count](const problem& /*found*/) { ++count; };
    detail::find_letter_warnings(glass.map, glass.source, report);
    return count;
}

/// True if both readings make the same cells and icons, and cause as many warnings about their letters.
bool is_same_glass(glass_view given, const trial_glass& trial) {
    const glass_view other = trial.view();
    const auto is_same = [&](const detail::glass_segment& left, const detail::glass_segment& right) {
        return is_same_part(left, right) &&
               (!left.is_icon() || detail::same_bytes(given.map.name_of(left), other.map.name_of(right)));
    };
    return trial.parses() &&
           std::equal(given.map.segments.begin(), given.map.segments.end(), other.map.segments.begin(),
                      other.map.segments.end(), is_same) &&
           count_letter_warnings(given) == count_letter_warnings(other);
}

bool is_standard(const lettering& letters) {
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        if (letters[letter] != detail::standard_lettering[letter] || is_icon_letter(letters, letter)) {
            return false;
        }
    }
    return true;
}

bool lettering_is_idle(glass_view glass) {
    return !is_standard(glass.source.letters) &&
           is_same_glass(glass, trial_glass{glass.source, {"standard"}});
}

bool turning_is_idle(glass_view glass) {
    detail::glass_source unturned = glass.source;
    unturned.turn = {};
    return (glass.source.turn.sideways || glass.source.turn.vertically) &&
           is_same_glass(glass, trial_glass{unturned});
}

bool rule_is_idle(glass_view glass, size_t index) {
    if (*glass.source.rules[index].meaning.data == '[') {
        return false; // it says that these are icons, which stops the advice on them
    }
    detail::glass_source without_rule = glass.source;
    auto& rules = without_rule.rules;
    std::rotate(rules.begin() + index, rules.begin() + index + 1, rules.end());
    --rules.size;
    return is_same_glass(glass, trial_glass{without_rule});
}

} // namespace

std::vector<advice> on_idle_options(glass_view glass) {
    std::vector<advice> found;
    if (lettering_is_idle(glass)) {
        found.push_back({0, "the lettering has no effect, because it changes no entry of the table: check "
                            "its letters, or remove it"});
    }
    if (turning_is_idle(glass)) {
        found.push_back({0, "turning the glass has no effect, because it moves no stroke: remove "
                            "--upside-down or --mirrored"});
    }
    for (size_t index = 0; index < glass.source.rules.size; ++index) {
        if (rule_is_idle(glass, index)) {
            const detail::name_rule& rule = glass.source.rules[index];
            found.push_back(
                {0, fmt::format("the rule {}={} has no effect, because the table is read the same "
                                "without it: check the cell that it names, or remove it",
                                std::string_view{rule.name.data, rule.name.size},
                                std::string_view{rule.meaning.data, rule.meaning.size})});
        }
    }
    return found;
}

} // namespace segframe::tool::advising
