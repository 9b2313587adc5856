// Copies the parts of an SVG that only draw. Whatever could run, or reach outside the file, is left behind,
// because only what is listed here is copied.
#pragma once

#include <set>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>
#include <pugixml.hpp>

#include "../printable.hpp"
#include "xml_entities.hpp"

namespace segframe::detail {

/// The list has a space on either side of each word.
inline bool is_in(std::string_view list, std::string_view word) {
    return word.find(' ') == std::string_view::npos &&
           list.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

class svg_filter {
  public:
    /// An element's Inkscape label becomes this attribute.
    static constexpr const char* label = "data-label";

    /// How to parse the document that is given to `copy`.
    static constexpr unsigned parse_options =
        xml_entities::parse_options | pugi::parse_ws_pcdata | pugi::parse_pi;

    /// Copies the drawing in `source` into `target`. Returns the names of what was left behind, except an
    /// editor's own notes. Throws `std::invalid_argument` if elements or entities pass a limit.
    static std::set<std::string> copy(const pugi::xml_document& source, pugi::xml_document& target) {
        svg_filter filter{source};
        for (const pugi::xml_node node : source.children()) {
            if (node == source.document_element()) {
                filter.copy_element(node, target, 0);
            } else if (node.type() == pugi::node_element ||
                       node.name() == std::string_view{"xml-stylesheet"}) {
                filter.leave_out(node.name());
            }
        }
        for (const std::string& each : filter.entities_.left_out()) {
            filter.leave_out(each);
        }
        return std::move(filter.left_out_);
    }

    /// The element's name, without the prefix "svg:" that some editors write.
    static std::string_view name_of(pugi::xml_node element) {
        const std::string_view name = element.name();
        return name.substr(name.substr(0, 4) == "svg:" ? 4 : 0);
    }

  private:
    static constexpr std::string_view elements =
        " svg g defs symbol use path rect circle ellipse line polyline polygon text tspan textPath title "
        "desc style image "
        "clipPath mask marker pattern linearGradient radialGradient stop filter feBlend feColorMatrix "
        "feComposite "
        "feDropShadow feFlood feGaussianBlur feMerge feMergeNode feOffset ";

    static constexpr std::string_view properties =
        " fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin "
        "stroke-miterlimit "
        "stroke-dasharray stroke-dashoffset opacity color display visibility overflow clip-path clip-rule "
        "mask filter "
        "marker marker-start marker-mid marker-end stop-color stop-opacity flood-color flood-opacity "
        "paint-order "
        "vector-effect font font-family font-size font-style font-weight font-stretch font-variant "
        "letter-spacing word-spacing "
        "line-height text-anchor text-align dominant-baseline baseline-shift white-space writing-mode "
        "transform "
        "transform-origin transform-box background-color isolation mix-blend-mode shape-rendering "
        "text-rendering "
        "image-rendering color-rendering color-interpolation color-interpolation-filters solid-color "
        "solid-opacity "
        "direction text-indent text-transform text-orientation text-decoration text-decoration-line "
        "text-decoration-style text-decoration-color shape-padding font-feature-settings "
        "font-variation-settings "
        "font-variant-ligatures font-variant-position font-variant-caps font-variant-numeric "
        "font-variant-alternates font-variant-east-asian ";

    static constexpr std::string_view attributes =
        " id class x y x1 y1 x2 y2 cx cy r rx ry fx fy dx dy d points width height viewBox "
        "preserveAspectRatio rotate offset "
        "pathLength textLength lengthAdjust startOffset gradientUnits gradientTransform spreadMethod "
        "patternUnits "
        "patternContentUnits patternTransform clipPathUnits maskUnits maskContentUnits markerUnits "
        "markerWidth markerHeight "
        "refX refY orient filterUnits primitiveUnits in in2 result mode type values operator k1 k2 k3 k4 "
        "stdDeviation xml:space ";

    explicit svg_filter(const pugi::xml_document& source) : entities_{source} {}

    void copy_element(pugi::xml_node from, pugi::xml_node parent, unsigned depth) {
        constexpr unsigned deepest = 200;
        if (depth > deepest) {
            throw std::invalid_argument{fmt::format("elements are nested more than {} deep", deepest)};
        }
        const std::string name{name_of(from)};
        const bool wrapper = name == "a" || name == "switch";
        if (!wrapper && !is_in(elements, name)) {
            leave_out(name);
            return;
        }
        const char* const group = holds_text(parent) ? "tspan" : "g";
        pugi::xml_node made = parent.append_child(wrapper ? group : name.c_str());
        if (name == "style") {
            made.text() = style_sheet(from).c_str();
            return;
        }
        for (const pugi::xml_attribute each : from.attributes()) {
            copy_attribute(each.name(), one_line(entities_.expanded(each.value())), made);
        }
        for (const pugi::xml_node child : from.children()) {
            if (child.type() == pugi::node_element) {
                copy_element(child, made, depth + 1);
            } else if (const std::string text = text_of(child); holds_text(made)) {
                made.append_child(pugi::node_pcdata).set_value(text.c_str());
            }
        }
    }

    static bool holds_text(pugi::xml_node element) {
        return is_in(" text tspan textPath title desc ", element.name());
    }

    /// Empty unless the node is text. A CDATA section has no references to expand.
    std::string text_of(pugi::xml_node node) {
        if (node.type() == pugi::node_pcdata) {
            return one_line(entities_.expanded(node.value()));
        }
        return node.type() == pugi::node_cdata ? one_line(node.value()) : "";
    }

    static std::string one_line(std::string text) {
        std::replace_if(
            text.begin(), text.end(), [](char each) { return each == '\n' || each == '\r' || each == '\t'; },
            ' ');
        return printable(text);
    }

    static std::string_view without_spaces(std::string_view text) {
        const slice kept = trim({text.data(), text.size()});
        return {kept.data, kept.size};
    }

    /// It has no escape or address, and calls only functions that stay within the file.
    static bool is_inert(std::string_view value) {
        for (size_t open = value.find('('); open != std::string_view::npos;
             open = value.find('(', open + 1)) {
            const std::string_view before = without_spaces(value.substr(0, open));
            const std::string_view function = before.substr(before.find_last_of(" ,()") + 1);
            const size_t first = value.find_first_not_of("\"' ", open + 1);
            const bool local = function == "url" && first != std::string_view::npos && value[first] == '#';
            if (!local &&
                !is_in(" rgb rgba hsl hsla matrix translate scale rotate skewX skewY calc ", function)) {
                return false;
            }
        }
        return value.find_first_of("\\:@<>{}") == std::string_view::npos &&
               value.find("//") == std::string_view::npos && value.find("/*") == std::string_view::npos;
    }

    static bool is_local_link(std::string_view value, std::string_view element) {
        const auto starts = [value](std::string_view prefix) {
            return value.substr(0, prefix.size()) == prefix;
        };
        return element == "image" ? starts("data:image/png;base64,") || starts("data:image/jpeg;base64,")
                                  : starts("#") && is_inert(value);
    }

    void leave_out(std::string_view name) {
        const std::string_view prefix = name.substr(0, name.find_first_of(":-"));
        if (!is_in(" xmlns inkscape sodipodi metadata version data aria role enable ", prefix) &&
            !prefix.empty()) {
            left_out_.insert(printable(name.substr(0, 40)));
        }
    }

    void copy_attribute(std::string_view name, const std::string& value, pugi::xml_node made) {
        const auto set = [&made](const std::string& as, const std::string& text) {
            made.remove_attribute(as.c_str());
            made.append_attribute(as.c_str()) = text.c_str();
        };
        if (name == "inkscape:label") {
            set(label, value);
        } else if (name == "style") {
            set("style", declarations(value));
        } else if ((name == "href" || name == "xlink:href") && std::string_view{made.name()} != "g" &&
                   is_local_link(value, made.name())) {
            set("xlink:href", value);
        } else if (name == "id" ||
                   ((is_in(attributes, name) || is_in(properties, name)) && is_inert(value))) {
            set(std::string{name}, value);
        } else {
            leave_out(name);
        }
    }

    std::string declarations(std::string_view text) {
        std::string kept;
        for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
            end = std::min(text.find(';', start), text.size());
            const std::string_view each = text.substr(start, end - start);
            const size_t colon = each.find(':');
            const std::string_view property = without_spaces(each.substr(0, colon));
            const std::string_view value = colon == std::string_view::npos ? "" : each.substr(colon + 1);
            if (!value.empty() && is_in(properties, property) && is_inert(value)) {
                kept += fmt::format("{}:{};", property, without_spaces(value));
            } else {
                leave_out(property);
            }
        }
        return kept;
    }

    /// Plain rules only: no at-rule, and nothing inside one.
    std::string style_sheet(pugi::xml_node element) {
        std::string whole;
        for (const pugi::xml_node child : element.children()) {
            whole += text_of(child);
        }
        std::string kept;
        std::string pending;
        std::string selector;
        size_t depth = 0;
        for (size_t index = 0; index < whole.size(); ++index) {
            const char each = whole[index];
            if (whole.compare(index, 2, "/*") == 0) {
                index = std::min(whole.find("*/", index + 2), whole.size()) + 1;
            } else if (each == '{' && depth++ == 0) {
                selector = std::exchange(pending, "");
            } else if (each == '}' && depth == 1) {
                depth = 0;
                kept += style_rule(selector, std::exchange(pending, ""));
            } else if (each == ';' && depth == 0) {
                leave_out("style");
                pending.clear();
            } else {
                depth -= each == '}' && depth != 0 ? 1U : 0U;
                pending += each;
            }
        }
        if (depth != 0 || !without_spaces(pending).empty()) {
            leave_out("style"); // the last rule has no end
        }
        return kept;
    }

    std::string style_rule(std::string_view selector, std::string_view body) {
        const auto plain = [](char each) {
            return is_digit(each) || (to_upper(each) >= 'A' && to_upper(each) <= 'Z') ||
                   std::string_view{" .#,-_>*"}.find(each) != std::string_view::npos;
        };
        if (!std::all_of(selector.begin(), selector.end(), plain)) {
            leave_out("style");
            return "";
        }
        return fmt::format("{}{{{}}}", without_spaces(selector), declarations(body));
    }

    xml_entities entities_;
    std::set<std::string> left_out_;
};

} // namespace segframe::detail
