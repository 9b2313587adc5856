// Makes text from a file safe to print.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "../support/utf8.hpp"

namespace segframe::detail {

inline constexpr std::string_view replacement_character = "\xEF\xBF\xBD";

/// Valid UTF-8 with no control characters, so that text from a file cannot drive a terminal.
inline std::string printable(std::string_view text) {
    std::string clean;
    while (!text.empty()) {
        const auto [code, size] = decode_utf8(text.data(), text.size());
        const bool control = size == 0 || code < 0x20 || (code >= 0x7F && code < 0xA0) ||
                             (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069) ||
                             code == 0xFFFE || code == 0xFFFF;
        clean += control ? replacement_character : text.substr(0, size);
        text.remove_prefix(std::max<size_t>(size, 1));
    }
    return clean;
}

} // namespace segframe::detail
