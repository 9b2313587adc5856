// Copies the parts of an SVG that only draw. Whatever could run, or reach outside the file, is left behind,
// because only what svg_vocabulary.hpp lists is copied.
#pragma once

#include <set>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>
#include <pugixml.hpp>

#include "../printable.hpp"
#include "svg_vocabulary.hpp"
#include "xml_entities.hpp"

namespace segframe::detail {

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
    explicit svg_filter(const pugi::xml_document& source) : entities_{source} {}

    void copy_element(pugi::xml_node from, pugi::xml_node parent, unsigned depth) {
        constexpr unsigned deepest = 200;
        if (depth > deepest) {
            throw std::invalid_argument{fmt::format("elements are nested more than {} deep", deepest)};
        }
        const std::string name{name_of(from)};
        // A link or a switch becomes a plain group, so that the shapes inside it stay.
        const bool wrapper = name == "a" || name == "switch";
        if (!wrapper && !is_in(svg_elements, name)) {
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

    /// Makes the text printable. Line ends and tabs become spaces.
    static std::string one_line(std::string text) {
        std::replace_if(
            text.begin(), text.end(), [](char each) { return each == '\n' || each == '\r' || each == '\t'; },
            ' ');
        return printable(text);
    }

    /// Records a name for the user, unless it is an editor's own note. Those include names that start with
    /// "-".
    void leave_out(std::string_view name) {
        constexpr size_t longest = 40;
        const std::string_view prefix = name.substr(0, name.find_first_of(":-"));
        if (!prefix.empty() && !is_in(svg_note_prefixes, prefix)) {
            left_out_.insert(printable(name.substr(0, longest)));
        }
    }

    void copy_attribute(std::string_view name, const std::string& value, pugi::xml_node made) {
        const auto set = [&made](const std::string& as, const std::string& text) {
            made.remove_attribute(as.c_str());
            made.append_attribute(as.c_str()) = text.c_str();
        };
        const std::string_view element = made.name();
        const bool is_link = name == "href" || name == "xlink:href";
        const bool is_listed = is_in(svg_attributes, name) || is_in(svg_properties, name);
        if (name == "inkscape:label") {
            set(label, value);
        } else if (name == "style") {
            set("style", declarations(value));
        } else if (is_link && element != "g" && is_local_link(value, element)) {
            set("xlink:href", value);
        } else if (name == "id" || (is_listed && is_inert(value))) {
            set(std::string{name}, value);
        } else {
            leave_out(name);
        }
    }

    /// Filters a list of CSS declarations, such as "fill: red; stroke: none".
    std::string declarations(std::string_view text) {
        std::string kept;
        for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
            end = std::min(text.find(';', start), text.size());
            const std::string_view each = text.substr(start, end - start);
            const size_t colon = each.find(':');
            const std::string_view property = without_spaces(each.substr(0, colon));
            const std::string_view value = colon == std::string_view::npos ? "" : each.substr(colon + 1);
            if (!value.empty() && is_in(svg_properties, property) && is_inert(value)) {
                kept += fmt::format("{}:{};", property, without_spaces(value));
            } else {
                leave_out(property);
            }
        }
        return kept;
    }

    /// The text of a style element, without its CSS comments.
    std::string css_of(pugi::xml_node element) {
        std::string whole;
        for (const pugi::xml_node child : element.children()) {
            whole += text_of(child);
        }
        std::string css;
        size_t place = 0;
        while (place < whole.size()) {
            const size_t comment = std::min(whole.find("/*", place), whole.size());
            css.append(whole, place, comment - place);
            place = std::min(whole.find("*/", comment + 2), whole.size()) + 2;
        }
        return css;
    }

    /// Filters a style element. Only plain rules are kept: no at-rule, and nothing inside one.
    std::string style_sheet(pugi::xml_node element) {
        std::string kept;
        std::string selector;
        std::string pending; // the selector or the body that is being read
        size_t depth = 0;    // of braces
        for (const char each : css_of(element)) {
            if (each == '{' && depth == 0) {
                selector = std::exchange(pending, "");
            } else if (each == '}' && depth == 1) {
                kept += style_rule(selector, std::exchange(pending, ""));
            } else if (each == ';' && depth == 0) { // an at-rule with no body, such as @import
                leave_out("style");
                pending.clear();
            } else {
                pending += each;
            }
            if (each == '{') {
                ++depth;
            } else if (each == '}' && depth != 0) {
                --depth;
            }
        }
        if (depth != 0 || !without_spaces(pending).empty()) {
            leave_out("style"); // the last rule has no end
        }
        return kept;
    }

    std::string style_rule(std::string_view selector, std::string_view body) {
        if (!is_plain_selector(selector)) {
            leave_out("style");
            return "";
        }
        return fmt::format("{}{{{}}}", without_spaces(selector), declarations(body));
    }

    xml_entities entities_;
    std::set<std::string> left_out_;
};

} // namespace segframe::detail
