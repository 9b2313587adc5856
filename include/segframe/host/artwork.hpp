// A drawing of the real glass, as SVG whose element ids or Inkscape labels are the table's names. It needs
// pugixml, so host.hpp leaves it out.
#pragma once

#include <map>
#include <memory>
#include <sstream>

#include "view/screen.hpp"
#include "view/svg_filter.hpp"

namespace segframe::host {

/// Draws a screen on your own SVG picture of the glass. The id or the Inkscape label of each segment's shape
/// must be its name in the glass table. Only plain drawing is copied: no script, and no link to another file.
class artwork {
  public:
    /// `svg` is the file's content, and `glass` is any screen of the glass. Throws `std::invalid_argument` if
    /// the text is not SVG, or if its elements or entities are nested too deeply or expand too far.
    artwork(std::string_view svg, const screen& glass) : glass_{detail::access::state(glass)} {
        const std::set<std::string> left_out = detail::svg_filter::copy(parsed_svg(svg), *state_);
        left_out_.assign(left_out.begin(), left_out.end());

        pugi::xml_node root = state_->document_element();
        root.prepend_attribute("xmlns:xlink") = "http://www.w3.org/1999/xlink";
        root.prepend_attribute("xmlns") = "http://www.w3.org/2000/svg";
        std::vector<bool> drawn(glass_->segments.size);
        find_segments(root, glass, drawn);
        free_clones(root);
        list_not_drawn(drawn);
    }

    /// The names in the glass table that no element of the SVG has.
    const std::vector<std::string>& not_drawn() const { return not_drawn_; }

    /// The names in the SVG that the glass table lacks. An editor's own ids, such as path12, do not count.
    const std::vector<std::string>& not_in_table() const { return not_in_table_; }

    /// The names of the elements, attributes, style properties and entities that were not copied, such as
    /// "script".
    const std::vector<std::string>& left_out() const { return left_out_; }

    /// Returns the picture as SVG, with the segments that are off made faint. Throws `std::invalid_argument`
    /// for a screen of another glass.
    std::string draw(const screen& shown) const {
        if (detail::access::state(shown) != glass_) {
            throw std::invalid_argument{"segframe: this artwork is of another glass"};
        }
        pugi::xml_document picture;
        picture.reset(*state_);
        for (const pugi::xpath_node& found : picture.select_nodes("//*[@data-segment]")) {
            pugi::xml_node element = found.node();
            const bool lit =
                detail::screen_access::is_lit(shown, element.attribute("data-segment").as_uint());
            element.append_attribute("data-lit") = lit;
            if (!lit) {
                const std::string style = element.attribute("style").value() + std::string{"opacity:0.1;"};
                element.remove_attribute("style");
                element.append_attribute("style") = style.c_str();
            }
        }
        std::ostringstream text;
        picture.save(text, "", pugi::format_raw | pugi::format_no_declaration, pugi::encoding_utf8);
        return text.str() + "\n";
    }

  private:
    static pugi::xml_document parsed_svg(std::string_view svg) {
        pugi::xml_document document;
        const pugi::xml_parse_result parsed =
            document.load_buffer(svg.data(), svg.size(), detail::svg_filter::parse_options);
        if (!parsed) {
            const std::string_view before = svg.substr(0, static_cast<size_t>(parsed.offset));
            throw std::invalid_argument{fmt::format("not well-formed XML, at line {}: {}",
                                                    std::count(before.begin(), before.end(), '\n') + 1,
                                                    parsed.description())};
        }
        if (detail::svg_filter::name_of(document.document_element()) != "svg") {
            throw std::invalid_argument{"this is XML, but not SVG"};
        }
        return document;
    }

    void list_not_drawn(const std::vector<bool>& drawn) {
        for (size_t index = 0; index < drawn.size(); ++index) {
            const detail::glass_segment& each = glass_->segments[index];
            if (!drawn[index]) {
                not_drawn_.push_back(detail::printable({glass_->name_of(each).data, each.name_size}));
            }
        }
    }

    /// The name that an id stands for. An XML id cannot start with a digit, so editors write 1A as _1A, or as
    /// _x31_A with the digit's code in hexadecimal.
    static std::string name_in_id(std::string id) {
        constexpr size_t escape_size = 5; // as in _x31_
        for (size_t start = id.find("_x"); start != std::string::npos; start = id.find("_x", start + 1)) {
            const size_t digits = start + 2;
            const size_t end = id.find_first_not_of("0123456789ABCDEF", digits);
            if (end == digits + 2 && id[end] == '_') {
                const int code = std::stoi(id.substr(digits, 2), nullptr, 16);
                id.replace(start, escape_size, 1, static_cast<char>(code));
            }
        }
        return id.size() > 1 && id[0] == '_' && detail::is_digit(id[1]) ? id.substr(1) : id;
    }

    /// True for an id that an editor made up: a kind of element and a number, such as path12 or Layer_1.
    static bool is_editors_own(std::string_view id) {
        constexpr std::string_view kinds =
            " g a path rect circle ellipse line polyline polygon text tspan use image layer Layer svg ";
        const size_t number = id.find_last_not_of("0123456789-_") + 1;
        return number < id.size() && detail::is_in(kinds, id.substr(0, number));
    }

    /// The segment that a label or an id names, counted from 1; or 0.
    static detail::link segment_named(const std::string& label, const std::string& id, const screen& glass) {
        for (const std::string& name : {label, id, name_in_id(id)}) {
            const detail::link found =
                name.empty() ? detail::link{} : detail::screen_access::find(glass, name);
            if (found != 0) {
                return found;
            }
        }
        return 0;
    }

    /// Marks each element that is a segment with its place in the table. Returns whether it found any.
    bool find_segments(pugi::xml_node parent, const screen& glass, std::vector<bool>& drawn) {
        constexpr std::string_view shapes =
            " g svg use path rect circle ellipse line polyline polygon text tspan image ";
        bool any = false;
        for (pugi::xml_node element : parent.children()) {
            if (element.type() != pugi::node_element || !detail::is_in(shapes, element.name())) {
                continue;
            }
            const std::string label = element.attribute(detail::svg_filter::label).value();
            const std::string id = element.attribute("id").value();
            const detail::link found = segment_named(label, id, glass);
            // A layer may share a name with an icon; then the segments inside it count.
            const size_t reported = not_in_table_.size();
            if (find_segments(element, glass, drawn)) {
                any = true;
            } else if (found != 0) {
                element.append_attribute("data-segment") = found - 1U;
                drawn[found - 1U] = true;
                not_in_table_.resize(reported); // the parts of a segment may have any names
                any = true;
            } else if (!label.empty() || (!id.empty() && !is_editors_own(id))) {
                not_in_table_.push_back(label.empty() ? id : label);
            }
        }
        return any;
    }

    /// A `use` element that shows a segment would fade whenever that segment does. So it is pointed at a copy
    /// of the segment that never fades.
    static void free_clones(pugi::xml_node root) {
        std::map<std::string, pugi::xml_node> segments;
        for (const pugi::xpath_node& found : root.select_nodes("//*[@data-segment][@id]")) {
            segments.emplace(fmt::format("#{}", found.node().attribute("id").value()), found.node());
        }
        std::set<std::string> cloned;
        for (const pugi::xpath_node& found : root.select_nodes("//use")) {
            pugi::xml_attribute link = found.node().attribute("xlink:href");
            if (segments.count(link.value()) != 0) {
                link = (*cloned.insert(link.value()).first + "-unmarked").c_str();
            }
        }
        for (const std::string& link : cloned) {
            pugi::xml_node copy = root.append_child("defs").append_copy(segments.at(link));
            copy.remove_attribute("data-segment");
            copy.attribute("id") = (link.substr(1) + "-unmarked").c_str();
        }
    }

    const detail::glass_map* glass_;
    std::shared_ptr<pugi::xml_document> state_ = std::make_shared<pugi::xml_document>();
    std::vector<std::string> not_drawn_;
    std::vector<std::string> not_in_table_;
    std::vector<std::string> left_out_;
};

} // namespace segframe::host
