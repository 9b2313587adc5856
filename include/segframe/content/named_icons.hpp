// Finds icons by name, in the compiler.
#pragma once

#include "../cells/placement.hpp"
#include "bar.hpp"

namespace segframe::detail {

// Never defined. A misspelt name reaches it, and so fails in a constant expression, in the optimiser or at
// the latest in the linker.
#if defined(__has_attribute)
#if __has_attribute(error)
__attribute__((error("segframe: the glass has no icon of this name, or the name is not looked up at compile time: "
                     "write constexpr auto x = panel::icon(\"NAME\");")))
#endif
#endif
void the_glass_has_no_icon_of_this_name();

/// The segment that has this name in the table, or 0 if there is none.
template <const glass_table& Glass> constexpr link find_name(const char* name) {
    return parsed_for<Glass>.map.find_name({name, length_of(name)}, access::state(Glass));
}

/// The icon for a segment that was looked up. If none was found, it does not compile. But if the settings or
/// the table have an error, it returns an empty icon, because a second error would only distract.
template <class Plan, const glass_table& Glass> constexpr icon<Plan, tag_of<Glass>> icon_at(link found) {
    if (found == 0) {
        if (!Plan::verdict && !placed_for<Plan, Glass>.report.found) {
            the_glass_has_no_icon_of_this_name();
        }
        return {};
    }
    const unsigned position = placed_for<Plan, Glass>.places.at(found).position;
    return icon<Plan, tag_of<Glass>>{bit_place<Plan>::at(position, Plan::chips.frame_bit_at(position))};
}

/// The segment whose name is the pattern with this number for {n}. There is none if the pattern has no {n}.
template <const glass_table& Glass> constexpr link find_numbered(const char* pattern, size_t number) {
    const slice text{pattern, length_of(pattern)};
    const name_rule rule{text, text};
    if (!rule.has_number() || !rule.well_formed()) {
        return 0;
    }
    const glass_map& map = parsed_for<Glass>.map;
    const rule_result name = rule.applied(narrow_cast<unsigned>(number));
    if (const link exact = map.find_name(name.name(), access::state(Glass)); exact != 0) {
        return exact;
    }
    // The table may write the number with leading zeros.
    for (size_t index = 0; index < map.segments.size; ++index) {
        unsigned found = 0;
        if (map.segments[index].is_icon() && rule.matches(map.name_of(map.segments[index]), found) &&
            found == number) {
            return static_cast<link>(index + 1);
        }
    }
    return 0;
}

/// Steps are numbered from 0 if the glass has a step 0, and otherwise from 1.
template <const glass_table& Glass> constexpr size_t first_step(const char* pattern) {
    return find_numbered<Glass>(pattern, 0) != 0 ? 0 : 1;
}

/// True if the glass has a name for each of `count` steps of the pattern.
template <const glass_table& Glass> constexpr bool has_steps(size_t count, const char* pattern) {
    const size_t first = first_step<Glass>(pattern);
    bool all = true;
    for (size_t step = 0; all && step < count; ++step) {
        all = find_numbered<Glass>(pattern, first + step) != 0;
    }
    return all;
}

/// The bar behind `panel::bar`. Each step has one icon for each pattern.
template <class Plan, const glass_table& Glass, size_t Count, size_t Width>
constexpr auto bar_from_patterns(const char* const (&patterns)[Width]) {
    static_assert(Count != 0, "segframe: a bar has at least one step");
    item_bar<icon<Plan, tag_of<Glass>>, Count, Width, bar_style::filled> made{};
    for (size_t index = 0; index < Width; ++index) {
        const size_t first = first_step<Glass>(patterns[index]);
        for (size_t step = 0; step < Count; ++step) {
            made.icons[step * Width + index] =
                icon_at<Plan, Glass>(find_numbered<Glass>(patterns[index], first + step));
        }
    }
    return made;
}

} // namespace segframe::detail
