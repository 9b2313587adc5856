// Expands the entities that an XML file declares for itself, which pugixml does not do. Older versions of
// Illustrator write each style as one: <!ENTITY st0 "fill:#FF8800;">, then style="&st0;".
//
// Only text that stands in the file is used. An entity that names another file is never read. The work is
// limited in depth and in size, because a few entities that use each other can expand to gigabytes.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>
#include <pugixml.hpp>

namespace segframe::detail {

/// The words of one declaration in a DOCTYPE, such as ENTITY, st0 and "fill:red". A quoted word keeps its
/// quotes.
using dtd_declaration = std::vector<std::string_view>;

/// Splits the text of a DOCTYPE into its declarations, without comments and processing instructions.
inline std::vector<dtd_declaration> declarations_in(std::string_view doctype) {
    const auto length_through = [&doctype](std::string_view closer, size_t from) {
        const size_t found = doctype.find(closer, from);
        return found == std::string_view::npos ? doctype.size() : found + closer.size();
    };
    std::vector<dtd_declaration> found;
    bool inside = false;
    for (size_t length = 0; !doctype.empty(); doctype.remove_prefix(length)) {
        if (doctype.substr(0, 4) == "<!--") {
            length = length_through("-->", 4);
        } else if (doctype.substr(0, 2) == "<?") {
            length = length_through("?>", 2);
        } else if (doctype.substr(0, 2) == "<!") {
            length = 2;
            inside = true;
            found.emplace_back();
        } else if (std::string_view{" \t\r\n<>"}.find(doctype[0]) != std::string_view::npos) {
            length = 1;
            inside = inside && doctype[0] != '>';
        } else {
            const bool quoted = doctype[0] == '"' || doctype[0] == '\'';
            length = quoted ? length_through(doctype.substr(0, 1), 1)
                            : std::min(doctype.find_first_of(" \t\r\n<>\"'"), doctype.size());
            if (inside) {
                found.back().push_back(doctype.substr(0, length));
            }
        }
    }
    return found;
}

/// The entities of one document. The document must be parsed with `parse_options`, and must outlive this.
class xml_entities {
  public:
    /// pugixml leaves each reference as it is written, so that "&amp;st0;" can be told from "&st0;".
    static constexpr unsigned parse_options =
        (pugi::parse_default & ~pugi::parse_escapes) | pugi::parse_doctype;

    explicit xml_entities(const pugi::xml_document& document) {
        for (const pugi::xml_node node : document.children()) {
            if (node.type() == pugi::node_doctype) {
                for (const dtd_declaration& words : declarations_in(node.value())) {
                    take_declaration(words);
                }
            }
        }
    }

    /// An attribute's value or a text node, with every reference replaced. A reference that cannot be is
    /// dropped, and added to `left_out`. Throws `std::invalid_argument` once the document's entities pass a
    /// limit.
    std::string expanded(std::string_view raw) {
        if (raw.find('&') == std::string_view::npos) {
            return std::string{raw};
        }
        std::string text;
        append_expanded(raw, 0, text);
        return with_characters_decoded(text);
    }

    /// What could not be used: references such as "&logo;", and "ATTLIST" for default attributes.
    const std::set<std::string>& left_out() const { return left_out_; }

  private:
    static constexpr unsigned deepest = 16;
    static constexpr size_t most_megabytes = 32;
    static constexpr size_t cost_of_a_reference = 32; ///< in bytes, so that empty entities are limited too
    static constexpr size_t longest_name = 200;

    /// The first declaration of a name counts. An entity that holds markup, or names a file, gets no text.
    void take_declaration(const dtd_declaration& words) {
        if (!words.empty() && words[0] == "ATTLIST") {
            left_out_.emplace(words[0]);
        }
        if (words.size() < 3 || words[0] != "ENTITY" || words[1] == "%") {
            return;
        }
        const std::string_view value = words[2];
        const bool quoted = value.size() >= 2 && (value[0] == '"' || value[0] == '\'');
        const bool is_text = quoted && value.find('<') == std::string_view::npos;
        texts_.emplace(words[1], is_text ? std::optional{value.substr(1, value.size() - 2)} : std::nullopt);
    }

    /// The reference at the start of the text, from "&" to ";". Empty if the "&" starts none.
    static std::string_view reference_at(std::string_view text) {
        const size_t end = text.substr(0, longest_name).find_first_of("; \t\r\n&", 1);
        return end != std::string_view::npos && text[end] == ';' ? text.substr(0, end + 1)
                                                                 : std::string_view{};
    }

    /// True for the references that XML itself defines, such as "&lt;" and "&#176;".
    static bool stands_for_a_character(std::string_view reference) {
        return reference[1] == '#' || reference == "&lt;" || reference == "&gt;" || reference == "&amp;" ||
               reference == "&quot;" || reference == "&apos;";
    }

    void append_expanded(std::string_view raw, unsigned depth, std::string& text) {
        for (size_t start = raw.find('&'); start != std::string_view::npos; start = raw.find('&')) {
            text += raw.substr(0, start);
            const std::string_view reference = reference_at(raw.substr(start));
            if (reference.empty()) {
                text += "&amp;";
            } else if (stands_for_a_character(reference)) {
                text += reference;
            } else {
                append_entity(reference, depth, text);
            }
            raw.remove_prefix(start + std::max<size_t>(reference.size(), 1));
        }
        text += raw;
    }

    void append_entity(std::string_view reference, unsigned depth, std::string& text) {
        const auto found = texts_.find(reference.substr(1, reference.size() - 2));
        const std::optional<std::string_view> content = found == texts_.end() ? std::nullopt : found->second;
        if (!content) {
            left_out_.emplace(reference);
            return;
        }
        if (depth == deepest) {
            throw std::invalid_argument{fmt::format("entities are nested more than {} deep", deepest)};
        }
        bytes_spent_ += content->size() + cost_of_a_reference;
        if (bytes_spent_ > most_megabytes << 20) {
            throw std::invalid_argument{
                fmt::format("entities expand past the limit of {} MB", most_megabytes)};
        }
        append_expanded(*content, depth + 1, text);
    }

    /// Has pugixml decode the references to characters, by parsing the text as an element's content.
    static std::string with_characters_decoded(const std::string& text) {
        if (text.find('&') == std::string::npos) {
            return text;
        }
        std::string element = "<a>";
        for (const char each : text) {
            element += each == '<' ? "&lt;" : std::string_view{&each, 1};
        }
        pugi::xml_document parsed;
        parsed.load_string((element + "</a>").c_str(), pugi::parse_escapes | pugi::parse_ws_pcdata);
        return parsed.document_element().child_value();
    }

    std::map<std::string_view, std::optional<std::string_view>> texts_; ///< by the entity's name
    std::set<std::string> left_out_;
    size_t bytes_spent_ = 0;
};

} // namespace segframe::detail
