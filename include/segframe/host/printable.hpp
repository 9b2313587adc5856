// Makes text from a file safe to print.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "../glass/slice.hpp"

namespace segframe::detail {

/// The size of the well-formed UTF-8 sequence at the start, or 0.
inline size_t utf8_size(std::string_view text) {
    const auto unit = [text](size_t index) -> unsigned {
        return index < text.size() ? static_cast<uint8_t>(text[index]) : 0U;
    };
    const unsigned lead = unit(0);
    if (lead < 0x80) {
        return 1;
    }
    const size_t size = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    const unsigned lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;  // no overlong forms
    const unsigned highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF; // no surrogates
    bool good = unit(1) >= lowest && unit(1) <= highest;
    for (size_t index = 2; index < size; ++index) {
        good = good && (unit(index) & 0xC0) == 0x80;
    }
    return good ? size : 0;
}

inline constexpr std::string_view replacement_character = "\xEF\xBF\xBD";

/// Valid UTF-8 with no control characters, so that text from a file cannot drive a terminal.
inline std::string printable(std::string_view text) {
    std::string clean;
    while (!text.empty()) {
        const size_t size = utf8_size(text);
        const uint32_t code = size == 1   ? static_cast<uint8_t>(text[0])
                              : size == 4 ? 0x10000
                                          : wide_character({text.data(), text.size()});
        const bool control = size == 0 || code < 0x20 || (code >= 0x7F && code < 0xA0) ||
                             (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069) ||
                             code == 0xFFFE || code == 0xFFFF;
        clean += control ? replacement_character : text.substr(0, size);
        text.remove_prefix(std::max<size_t>(size, 1));
    }
    return clean;
}

} // namespace segframe::detail
