// The library's values in words.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "../settings/control_reader.hpp"
#include "printable.hpp"

namespace segframe {
namespace detail {

/// Text that was packed into a number, with its last byte lowest.
inline std::string unpacked_bytes(uint32_t packed) {
    std::string name;
    for (; packed != 0; packed >>= 8) {
        name.insert(name.begin(), static_cast<char>(packed & 0xFF));
    }
    return name;
}

inline std::string name_of(control_id field) { return unpacked_bytes(static_cast<uint32_t>(field)); }

/// The control field of a name that has up to four letters, in capitals.
inline control_id control_named(std::string_view name) {
    uint32_t packed = 0;
    for (const char letter : name) {
        packed = packed << 8 | static_cast<uint8_t>(letter);
    }
    return static_cast<control_id>(packed);
}

/// "S12" or "slave:S12".
inline std::string pin_name(unsigned pin) {
    return fmt::format("{}S{}", pin >= slave_pins ? "slave:" : "", pin % slave_pins);
}

inline std::string binary(unsigned value, unsigned width) {
    return width == 0 ? "" : fmt::format("{:0{}b}", value, width);
}

template <class Bytes> std::string hex_bytes(const Bytes& bytes) {
    return fmt::format("{:02X}", fmt::join(bytes.begin(), bytes.end(), " "));
}

/// Rising numbers as ranges, each after `prefix`: "1-3 7 9-10".
inline std::string number_ranges(const std::vector<unsigned>& numbers, std::string_view prefix) {
    std::vector<std::string> parts;
    for (size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) {
            ++last;
        }
        parts.push_back(first == last ? fmt::format("{}{}", prefix, numbers[first])
                                      : fmt::format("{}{}-{}", prefix, numbers[first], numbers[last]));
    }
    return fmt::format("{}", fmt::join(parts, " "));
}

struct fault_text {
    std::array<std::string_view, 3> labels;
    std::string_view message;
};

inline const fault_text& text_of(fault cause) {
    static const fault_text all[] = {{{"none", "none", "none"}, "no problem"},
#define SEGFRAME_ENTRY(name, first, second, third, message) {{#first, #second, #third}, message},
                                     SEGFRAME_ERRORS(SEGFRAME_ENTRY) SEGFRAME_WARNINGS(SEGFRAME_ENTRY)
#undef SEGFRAME_ENTRY
    };
    return all[static_cast<size_t>(cause)];
}

/// One number of a problem with its label: "line 3", "pin S12".
inline std::string place_in_words(std::string_view label, uint32_t value) {
    if (label == "field") {
        return "field " + printable(name_of(static_cast<control_id>(value)));
    }
    if (label == "pin") {
        return "pin " + pin_name(value);
    }
    std::string words{label};
    std::replace(words.begin(), words.end(), '_', ' ');
    return fmt::format("{} {}", words, value);
}

/// The message of a problem. In parentheses follow its numbers from index `first` on, and the name of the
/// entry that it is about, if that is given.
inline std::string describe(const problem& found, size_t first, std::string_view name = {}) {
    const fault_text& text = text_of(found.cause);
    std::vector<std::string> parts;
    for (size_t index = first; index < text.labels.size() && text.labels[index] != "none"; ++index) {
        parts.push_back(place_in_words(text.labels[index], found.place[index]));
    }
    if (!name.empty()) {
        parts.push_back(fmt::format("name \"{}\"", printable(name)));
    }
    return parts.empty() ? std::string{text.message}
                         : fmt::format("{} ({})", text.message, fmt::join(parts, ", "));
}

} // namespace detail

namespace host {

/// The message of a problem, and then its place in parentheses, such as "(line 3, pin S12)".
inline std::string to_string(const problem& found) { return detail::describe(found, 0); }

/// A duty as "static" or as a fraction, such as "1/4".
inline std::string to_string(duty drive) {
    return drive == duty::static_drive ? "static" : fmt::format("1/{}", detail::commons_of(drive));
}

/// A bias as a fraction, such as "1/3".
inline std::string to_string(bias level) { return fmt::format("1/{}", static_cast<unsigned>(level)); }

/// How well a layout is known, such as "documented" or "placeholder".
inline std::string to_string(evidence known) {
    constexpr const char* names[] = {"documented", "inferred", "placeholder", "user-supplied"};
    return names[static_cast<size_t>(known)];
}

/// A status in words, such as "ok" or "not showable".
inline std::string to_string(status result) {
    constexpr const char* names[] = {"ok",        "overflow", "not showable", "out of range",
                                     "bus error", "busy",     "no request",   "bad key data"};
    return names[static_cast<size_t>(result)];
}

} // namespace host
} // namespace segframe
