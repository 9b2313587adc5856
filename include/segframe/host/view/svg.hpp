// Draws a screen as SVG. A pin table has no geometry, so the cells stand in rows with the icons below.
#pragma once

#include "cell_rows.hpp"

namespace segframe {
namespace detail {

/// `text` with every character replaced that XML would read as markup.
inline std::string xml_escaped(std::string_view text) {
    std::string escaped;
    for (const char each : printable(text)) {
        const bool special = std::string_view{"<>&\"'"}.find(each) != std::string_view::npos;
        escaped += special ? fmt::format("&#{};", int{each}) : std::string{each};
    }
    return escaped;
}

/// SVG path data for the strokes of one segment, in a cell 40 wide and 80 high. Whole bars come first in the
/// list, so that two halves of a bar that are one segment make one line.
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

/// Writes the SVG of one screen, from the top down. Sizes are in pixels.
class svg_writer {
  public:
    svg_writer(const host::screen& shown, segment_ids ids)
        : shown_{shown}, map_{*access::state(shown)}, ids_{ids} {
        const std::vector<cell_row> rows = rows_of(shown, shown.cells(), most_cells_per_row);
        for (const cell_row& row : rows) {
            width_ = std::max(width_, 2 * margin + row.size() * cell_width);
            add_row(row);
        }
        add_icons();
    }

    /// The whole SVG file.
    std::string document() const {
        return fmt::format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
            "stroke-width=\"5.5\" stroke-linecap=\"round\" font-family=\"monospace\" font-size=\"13\" "
            "font-weight=\"bold\">\n"
            "<rect width=\"{0}\" height=\"{1}\" rx=\"10\" fill=\"#c0cbae\"/>\n{2}</svg>\n",
            width_, bottom_ + margin / 2, body_);
    }

  private:
    static constexpr size_t most_cells_per_row = 12;
    static constexpr size_t margin = 24;
    static constexpr size_t cell_width = 64;
    static constexpr size_t cell_height = 104;
    static constexpr size_t letter_width = 8;
    static constexpr size_t line_height = 20;
    static constexpr const char* lit_colour = "#1c2418";
    static constexpr const char* dark_colour = "#b3bfa1";
    static constexpr const char* dark_icon_colour = "#9aa789";

    std::string id_attribute(size_t index) const {
        return ids_ == segment_ids::numbered ? fmt::format(" data-segment=\"{}\"", index) : "";
    }

    void add_row(const cell_row& cells) {
        size_t left = margin;
        for (const size_t cell : cells) {
            if (map_.is_dot_cell(cell)) {
                add_dot_cell(cell, left);
            } else {
                add_segment_cell(cell, left);
            }
            left += cell_width;
        }
        bottom_ += cell_height;
    }

    void add_segment_cell(size_t cell, size_t left) {
        constexpr size_t inset = 10;
        body_ += fmt::format("<g transform=\"translate({} {}) skewX(-5)\">", left + inset, bottom_);
        for (link each = map_.cells[cell]; each != 0; each = map_.at(each).next) {
            const stroke electrode = map_.at(each).strokes;
            const bool lit = overlaps(shown_.strokes(cell), electrode);
            body_ += fmt::format("<path stroke=\"{}\" d=\"{}\"{}/>", lit ? lit_colour : dark_colour,
                                 path_of(electrode), id_attribute(each - 1U));
        }
        body_ += "</g>\n";
    }

    /// The dots are squares, as large as the space of one cell allows.
    void add_dot_cell(size_t cell, size_t left) {
        constexpr unsigned usable_width = 56;
        constexpr unsigned usable_height = 88;
        const dot_extent size = map_.dot_size(cell);
        const unsigned pitch = std::min(usable_width / size.columns, usable_height / size.rows);
        body_ += fmt::format("<g transform=\"translate({} {})\">", left + (cell_width - usable_width) / 2,
                             bottom_);
        for (link each = map_.cells[cell]; each != 0; each = map_.at(each).next) {
            const glass_segment& dot = map_.at(each);
            const bool lit = screen_access::is_lit(shown_, each - 1U);
            body_ += fmt::format(R"(<rect x="{0}" y="{1}" width="{2}" height="{2}" fill="{3}"{4}/>)",
                                 dot.dot_column * pitch, dot.dot_row * pitch, pitch - 1,
                                 lit ? lit_colour : dark_colour, id_attribute(each - 1U));
        }
        body_ += "</g>\n";
    }

    /// The icons are their names, in lines that wrap.
    void add_icons() {
        constexpr size_t below_baseline = 8;
        constexpr size_t spaces_between_names = 2;
        size_t left = width_; // so that the first name starts a new line
        for (size_t index = 0; index < map_.segments.size; ++index) {
            const glass_segment& each = map_.segments[index];
            if (!each.is_icon()) {
                continue;
            }
            const std::string_view name{map_.name_of(each).data, each.name_size};
            if (left + name.size() * letter_width > width_ - margin) {
                left = margin;
                bottom_ += line_height;
            }
            const bool lit = screen_access::is_lit(shown_, index);
            body_ += fmt::format("<text x=\"{}\" y=\"{}\" fill=\"{}\"{}>{}</text>\n", left,
                                 bottom_ - below_baseline, lit ? lit_colour : dark_icon_colour,
                                 id_attribute(index), xml_escaped(name));
            left += (name.size() + spaces_between_names) * letter_width;
        }
    }

    const host::screen& shown_;
    const glass_map& map_;
    segment_ids ids_;
    size_t width_ = 2 * margin + 4 * cell_width; ///< at least four cells, so that the icons have room
    size_t bottom_ = margin;                     ///< the lower edge of what has been drawn
    std::string body_;
};

/// Draws a screen as `host::to_svg` does. The replay page asks for `ids`, to light the segments itself.
inline std::string svg_of(const host::screen& shown, segment_ids ids) {
    return svg_writer{shown, ids}.document();
}

} // namespace detail

namespace host {

/// Draws a screen as an SVG document: the cells in rows, then the name of every icon, faint if it is not lit.
inline std::string to_svg(const screen& shown) { return detail::svg_of(shown, detail::segment_ids::none); }

} // namespace host
} // namespace segframe
