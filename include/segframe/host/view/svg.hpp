// Draws a screen as SVG. A pin table has no geometry, so cells stand in a row with the icons below.
#pragma once

#include "screen.hpp"

namespace segframe {
namespace detail {

inline std::string xml_escaped(std::string_view text) {
    std::string escaped;
    for (const char each : printable(text)) {
        const bool special = std::string_view{"<>&\"'"}.find(each) != std::string_view::npos;
        escaped += special ? fmt::format("&#{};", int{each}) : std::string{each};
    }
    return escaped;
}

/// Path data for strokes in a cell 40 wide and 80 high. The halves of a tied bar make one line.
inline std::string path_of(stroke electrode) {
    struct line {
        stroke needs;
        const char* path;
    };
    constexpr line lines[] = {
        {stroke::a, "M6 0H34"},      {stroke::g, "M6 40H34"},     {stroke::d, "M6 80H34"},
        {stroke::a1, "M6 0H16"},     {stroke::a2, "M24 0H34"},    {stroke::g1, "M6 40H16"},
        {stroke::g2, "M24 40H34"},   {stroke::d1, "M6 80H16"},    {stroke::d2, "M24 80H34"},
        {stroke::f, "M0 5V35"},      {stroke::j, "M20 7V34"},     {stroke::b, "M40 5V35"},
        {stroke::e, "M0 45V75"},     {stroke::m, "M20 46V73"},    {stroke::c, "M40 45V75"},
        {stroke::h, "M7 9L14 31"},   {stroke::k, "M33 9L26 31"},  {stroke::n, "M14 49L7 71"},
        {stroke::l, "M26 49L33 71"}, {stroke::point, "M50 79v1"}, {stroke::colon, "M52 24v1M52 55v1"}};
    std::string path;
    for (const line& each : lines) {
        if ((electrode & each.needs) == each.needs) {
            path += each.path;
            electrode = without(electrode, each.needs);
        }
    }
    return path;
}

/// Whether each segment carries its place in the table, as `data-segment`.
enum class segment_ids : uint8_t { none, numbered };

struct svg_page {
    static constexpr size_t margin = 24;
    static constexpr size_t cell_width = 64;
    static constexpr size_t cell_height = 104;
    static constexpr size_t letter_width = 8;
    static constexpr size_t line_height = 20;
    static constexpr const char* ink = "#1c2418";
    static constexpr const char* faint = "#b3bfa1";

    size_t per_row;
    segment_ids marks;
    size_t width = 2 * margin + per_row * cell_width;
    size_t bottom = margin;
    std::string body{};

    std::string number(size_t index) const {
        return marks == segment_ids::numbered ? fmt::format(" data-segment=\"{}\"", index) : "";
    }

    void add_cells(const host::screen& shown) {
        const glass_map& map = *access::state(shown);
        const std::vector<size_t> cells = shown.cells();
        for (size_t index = 0; index < cells.size(); ++index) {
            body += fmt::format("<g transform=\"translate({} {}) skewX(-5)\">",
                                margin + 10 + index % per_row * cell_width,
                                margin + index / per_row * cell_height);
            for (link each = map.cells[cells[index]]; each != 0; each = map.at(each).next) {
                const stroke electrode = map.at(each).strokes;
                body += fmt::format("<path stroke=\"{}\" d=\"{}\"{}/>",
                                    overlaps(shown.strokes(cells[index]), electrode) ? ink : faint,
                                    path_of(electrode), number(each - 1U));
            }
            body += "</g>\n";
        }
        bottom += (cells.size() + per_row - 1) / per_row * cell_height;
    }

    void add_icons(const host::screen& shown) {
        const glass_map& map = *access::state(shown);
        size_t left = width;
        for (size_t index = 0; index < map.segments.size; ++index) {
            const glass_segment& each = map.segments[index];
            if (each.strokes != stroke::none) {
                continue;
            }
            const std::string_view name{map.name_of(each).data, each.name_size};
            if (left + name.size() * letter_width > width - margin) {
                left = margin;
                bottom += line_height;
            }
            body += fmt::format("<text x=\"{}\" y=\"{}\" fill=\"{}\"{}>{}</text>\n", left, bottom - 8,
                                screen_access::is_lit(shown, index) ? ink : "#9aa789", number(index),
                                xml_escaped(name));
            left += (name.size() + 2) * letter_width;
        }
    }
};

inline std::string svg_of(const host::screen& shown, segment_ids marks) {
    svg_page page{std::clamp<size_t>(shown.cells().size(), 4, 12), marks};
    page.add_cells(shown);
    page.add_icons(shown);
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
        "stroke-width=\"5.5\" stroke-linecap=\"round\" font-family=\"monospace\" font-size=\"13\" "
        "font-weight=\"bold\">\n"
        "<rect width=\"{0}\" height=\"{1}\" rx=\"10\" fill=\"#c0cbae\"/>\n{2}</svg>\n",
        page.width, page.bottom + svg_page::margin / 2, page.body);
}

} // namespace detail

namespace host {

inline std::string to_svg(const screen& shown) { return detail::svg_of(shown, detail::segment_ids::none); }

} // namespace host
} // namespace segframe
