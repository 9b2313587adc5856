// Makes text from a file safe to print.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "../support/utf8.hpp"

namespace segframe::detail {

/// U+FFFD, which stands for a character that cannot be printed.
inline constexpr std::string_view replacement_character = "\xEF\xBF\xBD";

/// True for a character that could command a terminal, reorder the text around it, or make XML invalid.
constexpr bool is_unsafe_to_print(uint32_t code) {
    const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    const bool sets_direction = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    const bool not_a_character = code == 0xFFFE || code == 0xFFFF;
    return control || sets_direction || not_a_character;
}

/// A copy of the text that is safe to print. Each unsafe character, and each byte that is not part of valid
/// UTF-8, becomes the replacement character.
inline std::string printable(std::string_view text) {
    std::string clean;
    while (!text.empty()) {
        const auto [code, size] = decode_utf8(text.data(), text.size());
        const bool is_valid = size != 0;
        clean += is_valid && !is_unsafe_to_print(code) ? text.substr(0, size) : replacement_character;
        text.remove_prefix(std::max<size_t>(size, 1));
    }
    return clean;
}

} // namespace segframe::detail
