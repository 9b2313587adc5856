// The parts of SVG and CSS that only draw. Nothing that is listed here can run code or load another file.
#pragma once

#include <algorithm>
#include <string_view>

#include <fmt/format.h>

#include "../../glass/slice.hpp"

namespace segframe::detail {

/// True if the word is in the list. The list must have a space before and after each of its words.
inline bool is_in(std::string_view list, std::string_view word) {
    return word.find(' ') == std::string_view::npos &&
           list.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

/// The text without the spaces at its two ends.
inline std::string_view without_spaces(std::string_view text) {
    const slice kept = trim({text.data(), text.size()});
    return {kept.data, kept.size};
}

/// The elements that are copied.
inline constexpr std::string_view svg_elements =
    " svg g defs symbol use path rect circle ellipse line polyline polygon text tspan textPath title desc "
    "style image clipPath mask marker pattern linearGradient radialGradient stop filter feBlend "
    "feColorMatrix feComposite feDropShadow feFlood feGaussianBlur feMerge feMergeNode feOffset ";

/// The properties that are copied, in a style or as attributes.
inline constexpr std::string_view svg_properties =
    " fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin "
    "stroke-miterlimit stroke-dasharray stroke-dashoffset opacity color display visibility overflow "
    "clip-path clip-rule mask filter marker marker-start marker-mid marker-end stop-color stop-opacity "
    "flood-color flood-opacity paint-order vector-effect font font-family font-size font-style "
    "font-weight font-stretch font-variant letter-spacing word-spacing line-height text-anchor text-align "
    "dominant-baseline baseline-shift white-space writing-mode transform transform-origin transform-box "
    "background-color isolation mix-blend-mode shape-rendering text-rendering image-rendering "
    "color-rendering color-interpolation color-interpolation-filters solid-color solid-opacity direction "
    "text-indent text-transform text-orientation text-decoration text-decoration-line "
    "text-decoration-style text-decoration-color shape-padding font-feature-settings "
    "font-variation-settings font-variant-ligatures font-variant-position font-variant-caps "
    "font-variant-numeric font-variant-alternates font-variant-east-asian ";

/// The other attributes that are copied.
inline constexpr std::string_view svg_attributes =
    " id class x y x1 y1 x2 y2 cx cy r rx ry fx fy dx dy d points width height viewBox preserveAspectRatio "
    "rotate offset pathLength textLength lengthAdjust startOffset gradientUnits gradientTransform "
    "spreadMethod patternUnits patternContentUnits patternTransform clipPathUnits maskUnits "
    "maskContentUnits markerUnits markerWidth markerHeight refX refY orient filterUnits primitiveUnits in "
    "in2 result mode type values operator k1 k2 k3 k4 stdDeviation xml:space ";

/// Names that start with one of these are an editor's own notes. They are dropped without a warning.
inline constexpr std::string_view svg_note_prefixes =
    " xmlns inkscape sodipodi metadata version data aria role enable ";

/// True if the function whose "(" is at `open` only computes a value, or refers to an element of the same
/// file.
inline bool is_inert_call(std::string_view value, size_t open) {
    const std::string_view before = without_spaces(value.substr(0, open));
    const std::string_view function = before.substr(before.find_last_of(" ,()") + 1);
    if (function == "url") {
        const size_t target = value.find_first_not_of("\"' ", open + 1);
        return target != std::string_view::npos && value[target] == '#';
    }
    return is_in(" rgb rgba hsl hsla matrix translate scale rotate skewX skewY calc ", function);
}

/// True if the value of an attribute or a property cannot reach outside the file. It must have no escape,
/// comment or address, and call only inert functions.
inline bool is_inert(std::string_view value) {
    for (size_t open = value.find('('); open != std::string_view::npos; open = value.find('(', open + 1)) {
        if (!is_inert_call(value, open)) {
            return false;
        }
    }
    return value.find_first_of("\\:@<>{}") == std::string_view::npos &&
           value.find("//") == std::string_view::npos && value.find("/*") == std::string_view::npos;
}

/// True if an element may keep this link: an image's must hold a PNG or JPEG, and any other must stay in the
/// file.
inline bool is_local_link(std::string_view link, std::string_view element) {
    const auto starts = [link](std::string_view prefix) { return link.substr(0, prefix.size()) == prefix; };
    if (element == "image") {
        return starts("data:image/png;base64,") || starts("data:image/jpeg;base64,");
    }
    return starts("#") && is_inert(link);
}

/// True if a CSS selector has only names, classes, ids and their combinations.
inline bool is_plain_selector(std::string_view selector) {
    return std::all_of(selector.begin(), selector.end(), [](char each) {
        const bool is_letter = to_upper(each) >= 'A' && to_upper(each) <= 'Z';
        return is_letter || is_digit(each) ||
               std::string_view{" .#,-_>*"}.find(each) != std::string_view::npos;
    });
}

} // namespace segframe::detail
