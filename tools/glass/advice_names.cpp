#include "advice_names.hpp"

#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "../common/strings.hpp"

namespace segframe::tool::advising {

named_segment take_name_apart(const detail::glass_map& map, const detail::glass_segment& segment) {
    constexpr const char* digits = "0123456789";
    const detail::slice bare = detail::without_single_quotes(map.name_of(segment));
    const std::string name{bare.data, bare.size};
    const size_t start = std::min(name.find_first_of(digits), name.size());
    const size_t end = std::min(name.find_first_not_of(digits, start), name.size());
    const std::string before = name.substr(0, start);
    const std::string after = name.substr(end);
    const auto number = number_in<uint16_t>(name.substr(start, end - start));
    return {&segment,
            name,
            number ? before + "{n}" + after : name,
            fmt::format("{}", fmt::join(split(upper(before + after), "_- ,/&"), "")),
            number,
            number && before.empty()};
}

std::vector<name_family> families_of(const detail::glass_map& map,
                                     const std::function<bool(const detail::glass_segment&)>& wanted) {
    std::map<std::string, name_family> by_pattern;
    for (const detail::glass_segment& each : map.segments) {
        if (!wanted(each)) {
            continue;
        }
        named_segment named = take_name_apart(map, each);
        if (!contains(named.name, "{")) {
            by_pattern[upper(named.pattern)].push_back(std::move(named));
        }
    }
    std::vector<name_family> families;
    for (auto& [pattern, family] : by_pattern) {
        std::sort(family.begin(), family.end(),
                  [](const auto& left, const auto& right) { return left.number < right.number; });
        families.push_back(std::move(family));
    }
    return families;
}

std::string listed(const std::vector<std::string>& items) {
    if (items.size() < 2) {
        return items.empty() ? "" : items.front();
    }
    return fmt::format("{} and {}", fmt::join(items.begin(), items.end() - 1, ", "), items.back());
}

std::string names_of(const name_family& family) {
    constexpr size_t most_listed = 4;
    if (family.size() > most_listed) {
        return family.front().name + " to " + family.back().name;
    }
    std::vector<std::string> names;
    for (const named_segment& each : family) {
        names.push_back(each.name);
    }
    return listed(names);
}

} // namespace segframe::tool::advising
