// Small string helpers for the readers.
#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <segframe/glass/slice.hpp>

namespace segframe::tool {

/// The same text, as the library's readers take it.
inline detail::slice slice_of(std::string_view text) { return {text.data(), text.size()}; }

/// The text without the spaces at its two ends.
inline std::string_view trimmed(std::string_view text) {
    const detail::slice kept = detail::trim(slice_of(text));
    return {kept.data, kept.size};
}

/// Changes ASCII letters only.
inline std::string upper(std::string_view text) {
    std::string result{text};
    std::transform(result.begin(), result.end(), result.begin(), detail::to_upper);
    return result;
}

/// Changes ASCII letters only.
inline std::string lower(std::string_view text) {
    std::string result{text};
    std::transform(result.begin(), result.end(), result.begin(), [](char each) {
        return each >= 'A' && each <= 'Z' ? static_cast<char>(each - 'A' + 'a') : each;
    });
    return result;
}

inline bool starts_with(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

inline bool ends_with(std::string_view text, std::string_view suffix) {
    return text.size() >= suffix.size() && text.substr(text.size() - suffix.size()) == suffix;
}

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Splits the text at each of the separators, and leaves out empty pieces.
inline std::vector<std::string> split(std::string_view text, std::string_view separators) {
    std::vector<std::string> pieces;
    for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_of(separators, start), text.size());
        if (end > start) {
            pieces.emplace_back(text.substr(start, end - start));
        }
    }
    return pieces;
}

/// Reads the whole text as an integer. Returns nothing if it is not one, or does not fit the type.
template <class Number = unsigned> std::optional<Number> number_in(std::string_view text, int base = 10) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional{value} : std::nullopt;
}

/// The start of the text, cut to a length that a message can quote.
inline std::string excerpt(std::string_view text) {
    constexpr size_t longest = 40;
    return text.size() <= longest ? std::string{text} : std::string{text.substr(0, longest)} + "...";
}

} // namespace segframe::tool
