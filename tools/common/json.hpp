// The little JSON that the command writes.
#pragma once

#include <string>
#include <vector>

#include <fmt/format.h>

#include <segframe/host/printable.hpp>

namespace segframe::tool {

/// The text in quotes, made printable and escaped for JSON.
inline std::string json_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char each : detail::printable(text)) {
        quoted += each == '"' || each == '\\' ? "\\" : "";
        quoted += each;
    }
    return quoted + "\"";
}

/// The result of `name` for each item, with commas between.
template <class Item, class Name> std::string listed(const std::vector<Item>& items, Name name) {
    std::vector<std::string> names;
    std::transform(items.begin(), items.end(), std::back_inserter(names), name);
    return fmt::format("{}", fmt::join(names, ", "));
}

} // namespace segframe::tool
