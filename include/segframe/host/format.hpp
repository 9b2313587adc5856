// fmt formatters, and printing into a field with a format string.
#pragma once

#include "../image/image.hpp"
#include "model/chip_model.hpp"
#include "view/annotate.hpp"
#include "view/terminal.hpp"

namespace segframe {
namespace detail {

/// A value that fmt can read safely. An array of characters is copied, because fmt would read past its end to
/// find a terminator. A volatile value is copied too. Anything else is passed on as it is.
template <class Value> decltype(auto) within_bounds(const Value& value) {
    using element = std::remove_cv_t<std::remove_extent_t<Value>>;
    constexpr bool is_char_array_of_known_size = std::extent_v<Value> != 0 && std::is_same_v<element, char>;
    if constexpr (is_char_array_of_known_size) {
        return std::string(value, std::find(std::begin(value), std::end(value), '\0'));
    } else if constexpr (std::is_volatile_v<Value>) {
        return std::remove_cv_t<Value>{value};
    } else {
        return value;
    }
}

} // namespace detail

namespace host {

/// The bytes of a frame in hexadecimal, with the address first: "42 00 01".
inline std::string to_string(const frame_view& frame) { return detail::hex_bytes(frame); }

/// The steps that an output is on, out of the steps in its period: "64/256".
inline std::string to_string(output signal) { return fmt::format("{}/{}", signal.on, signal.steps); }

/// Formats text with fmt, and prints it in a field of a display or an image: `print(lcd, field, "{:5.1f}",
/// 21.5)`. It returns the status of printing that text.
template <class Canvas, class Field, class... Arguments>
status print(Canvas& canvas, Field field, fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    const auto formatted = [&format](const auto&... safe) {
        return fmt::vformat(format, fmt::make_format_args(safe...));
    };
    return canvas.print(field, formatted(detail::within_bounds(arguments)...));
}

} // namespace host

namespace detail {

/// Formats a value as its `host::to_string`, with the width and alignment options of a string.
template <class Value> struct formatter_in_words : fmt::formatter<std::string_view> {
    template <class Context> auto format(const Value& value, Context& context) const {
        return fmt::formatter<std::string_view>::format(host::to_string(value), context);
    }
};

} // namespace detail
} // namespace segframe

template <>
struct fmt::formatter<segframe::frame_view> : segframe::detail::formatter_in_words<segframe::frame_view> {};
template <>
struct fmt::formatter<segframe::problem> : segframe::detail::formatter_in_words<segframe::problem> {};
template <>
struct fmt::formatter<segframe::status> : segframe::detail::formatter_in_words<segframe::status> {};
template <> struct fmt::formatter<segframe::duty> : segframe::detail::formatter_in_words<segframe::duty> {};
template <> struct fmt::formatter<segframe::bias> : segframe::detail::formatter_in_words<segframe::bias> {};
template <>
struct fmt::formatter<segframe::evidence> : segframe::detail::formatter_in_words<segframe::evidence> {};
template <>
struct fmt::formatter<segframe::host::output> : segframe::detail::formatter_in_words<segframe::host::output> {
};
template <>
struct fmt::formatter<segframe::host::screen> : segframe::detail::formatter_in_words<segframe::host::screen> {
};

template <size_t Size>
struct fmt::formatter<segframe::detail::kept_frame<Size>> : fmt::formatter<segframe::frame_view> {};

// A frame has begin() and end(), but <fmt/ranges.h> must leave it to the formatter above.
template <> struct fmt::is_range<segframe::frame_view, char> : std::false_type {};
template <size_t Size> struct fmt::is_range<segframe::detail::kept_frame<Size>, char> : std::false_type {};

/// Formats an image. `{}` gives one line of hexadecimal for each frame. `{:a}` explains each frame field by
/// field.
template <class Plan> struct fmt::formatter<segframe::detail::basic_image<Plan>> {
    bool annotated = false;

    constexpr auto parse(fmt::format_parse_context& context) {
        const auto* next = context.begin();
        annotated = next != context.end() && *next == 'a';
        return annotated ? next + 1 : next;
    }

    template <class Context>
    auto format(const segframe::detail::basic_image<Plan>& image, Context& context) const {
        namespace detail = segframe::detail;
        std::vector<std::string> lines;
        for (const detail::member_chip& each : Plan::chips.members) {
            const detail::control_reader chip{each.resolved(),
                                              detail::access::state(image).bytes.items + each.offset};
            for (size_t frame = 0; frame < each.resolved().frames.size; ++frame) {
                const size_t in_image = lines.size(); // a slave's frames follow its master's
                lines.push_back(annotated ? detail::annotate(chip, frame)
                                          : detail::hex_bytes(image.frame(in_image)));
            }
        }
        return fmt::format_to(context.out(), "{}", fmt::join(lines, "\n"));
    }
};
