// A drawing of the real glass, as SVG whose element ids or Inkscape labels are the table's names. It needs
// pugixml, so host.hpp leaves it out.
#pragma once

#include <map>
#include <memory>
#include <sstream>

#include "view/screen.hpp"
#include "view/svg_filter.hpp"

namespace segframe::host {

class artwork {
  public:
    /// `glass` is any screen of the glass. Throws `std::invalid_argument` unless the text is SVG.
    artwork(std::string_view svg, const screen& glass) : glass_{detail::access::state(glass)} {
        pugi::xml_document given;
        const pugi::xml_parse_result parsed =
            given.load_buffer(svg.data(), svg.size(), detail::svg_filter::parse_options);
        if (!parsed) {
            const std::string_view before = svg.substr(0, static_cast<size_t>(parsed.offset));
            throw std::invalid_argument{fmt::format("not well-formed XML, at line {}: {}",
                                                    std::count(before.begin(), before.end(), '\n') + 1,
                                                    parsed.description())};
        }
        if (detail::svg_filter::name_of(given.document_element()) != "svg") {
            throw std::invalid_argument{"this is XML, but not SVG"};
        }
        const std::set<std::string> left_out = detail::svg_filter::copy(given, *state_);
        left_out_.assign(left_out.begin(), left_out.end());

        pugi::xml_node root = state_->document_element();
        root.prepend_attribute("xmlns:xlink") = "http://www.w3.org/1999/xlink";
        root.prepend_attribute("xmlns") = "http://www.w3.org/2000/svg";
        const detail::glass_map& map = *glass_;
        std::vector<bool> drawn(map.segments.size);
        find_segments(root, glass, drawn);
        free_clones(root);
        for (size_t index = 0; index < drawn.size(); ++index) {
            if (!drawn[index]) {
                not_drawn_.push_back(detail::printable(
                    {map.name_of(map.segments[index]).data, map.segments[index].name_size}));
            }
        }
    }

    /// Names of the table that no element has.
    const std::vector<std::string>& not_drawn() const { return not_drawn_; }

    /// Names of elements that the table lacks. An editor's own ids, such as path12, do not count.
    const std::vector<std::string>& not_in_table() const { return not_in_table_; }

    /// The elements and attributes that were not taken, such as scripts and links.
    const std::vector<std::string>& left_out() const { return left_out_; }

    /// The drawing, with the segments that are off made faint. Throws for a screen of another glass.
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
    /// An XML id cannot start with a digit, so editors write 1A as _x31_A or _1A.
    static std::string name_in_id(std::string id) {
        for (size_t start = 0; (start = id.find("_x", start)) != std::string::npos; ++start) {
            if (id.size() > start + 4 && id[start + 4] == '_' &&
                id.find_first_not_of("0123456789ABCDEF", start + 2) == start + 4) {
                id.replace(start, 5, 1, static_cast<char>(std::stoi(id.substr(start + 2, 2), nullptr, 16)));
            }
        }
        return id.size() > 1 && id[0] == '_' && detail::is_digit(id[1]) ? id.substr(1) : id;
    }

    static bool is_editors_own(std::string_view id) {
        const size_t digits = id.find_last_not_of("0123456789-_") + 1;
        return digits < id.size() && detail::is_in(" g a path rect circle ellipse line polyline polygon text "
                                                   "tspan use image layer Layer svg ",
                                                   id.substr(0, digits));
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
            detail::link found = 0;
            for (const std::string& name : {label, id, name_in_id(id)}) {
                found = found != 0 || name.empty() ? found : detail::screen_access::find(glass, name);
            }
            // A layer may share a name with an icon; then the segments inside it count.
            const size_t reported = not_in_table_.size();
            if (find_segments(element, glass, drawn)) {
                any = true;
            } else if (found != 0) {
                element.append_attribute("data-segment") = found - 1U;
                drawn[found - 1U] = true;
                not_in_table_.resize(reported);
                any = true;
            } else if (!label.empty() || (!id.empty() && !is_editors_own(id))) {
                not_in_table_.push_back(label.empty() ? id : label);
            }
        }
        return any;
    }

    /// A clone of a segment would fade with it, so it is given an unmarked copy to show.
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
