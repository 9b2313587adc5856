// A count with its noun, for messages.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <fmt/format.h>

namespace segframe::tool {

/// The count, then the words that agree with it: counted(1, "entry", "entries") is "1 entry".
inline std::string counted(uint64_t count, std::string_view singular, std::string_view plural) {
    return fmt::format("{} {}", count, count == 1 ? singular : plural);
}

/// The same for a noun whose plural adds an s: counted(2, "cell") is "2 cells".
inline std::string counted(uint64_t count, std::string_view noun) {
    return counted(count, noun, fmt::format("{}s", noun));
}

} // namespace segframe::tool
