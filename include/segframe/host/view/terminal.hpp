// Draws a screen in plain characters.
#pragma once

#include "cell_rows.hpp"

namespace segframe {
namespace detail {

/// Lines of characters, from the top down.
using text_picture = std::vector<std::string>;

/// Draws the lit strokes of a segment cell, in 5 lines of 8 characters.
inline text_picture draw_strokes(stroke lit) {
    struct ink {
        stroke needs;
        uint8_t row;
        uint8_t column;
        char shape;
    };
    constexpr ink inks[] = {{stroke::a1, 0, 1, '-'},   {stroke::a, 0, 2, '-'},     {stroke::a2, 0, 3, '-'},
                            {stroke::f, 1, 0, '|'},    {stroke::h, 1, 1, '\\'},    {stroke::j, 1, 2, '|'},
                            {stroke::k, 1, 3, '/'},    {stroke::b, 1, 4, '|'},     {stroke::g1, 2, 1, '-'},
                            {stroke::g, 2, 2, '-'},    {stroke::g2, 2, 3, '-'},    {stroke::e, 3, 0, '|'},
                            {stroke::n, 3, 1, '/'},    {stroke::m, 3, 2, '|'},     {stroke::l, 3, 3, '\\'},
                            {stroke::c, 3, 4, '|'},    {stroke::d1, 4, 1, '-'},    {stroke::d, 4, 2, '-'},
                            {stroke::d2, 4, 3, '-'},   {stroke::point, 4, 5, 'o'}, {stroke::colon, 1, 6, 'o'},
                            {stroke::colon, 3, 6, 'o'}};
    constexpr size_t rows = 5;
    constexpr size_t columns = 8;
    text_picture picture(rows, std::string(columns, ' '));
    for (const ink& each : inks) {
        if ((lit & each.needs) == each.needs) {
            picture[each.row][each.column] = each.shape;
        }
    }
    return picture;
}

/// A dot cell, with `#` for a lit dot and `.` for a dark one, then a column of spaces.
inline text_picture draw_dots(const dot_picture& dots) {
    text_picture picture(dots.rows);
    for (unsigned row = 0; row < dots.rows; ++row) {
        for (unsigned column = 0; column < dots.columns; ++column) {
            picture[row] += dots.at(column, row) ? '#' : '.';
        }
        picture[row] += ' ';
    }
    return picture;
}

/// The cells of one row side by side, with their tops level.
inline text_picture draw_row(const host::screen& shown, const cell_row& cells) {
    text_picture lines;
    size_t width = 0;
    for (const size_t cell : cells) {
        const dot_picture dots = screen_access::dots(shown, cell);
        const text_picture picture = dots.columns != 0 ? draw_dots(dots) : draw_strokes(shown.strokes(cell));
        lines.resize(std::max(lines.size(), picture.size()));
        for (size_t row = 0; row < picture.size(); ++row) {
            lines[row].resize(width, ' ');
            lines[row] += picture[row];
        }
        width += picture.front().size();
    }
    return lines;
}

/// Draws `cells` in rows of ten, then the names of the icons that are lit.
inline std::string drawing_of(const host::screen& shown, const std::vector<size_t>& cells) {
    constexpr size_t cells_per_row = 10;
    text_picture lines;
    bool follows_dots = false;
    for (const cell_row& row : rows_of(shown, cells, cells_per_row)) {
        const bool has_dots = access::state(shown)->is_dot_cell(row.front());
        if (!lines.empty() && (has_dots || follows_dots)) {
            lines.emplace_back(); // without a gap, two grids would look like one
        }
        const text_picture picture = draw_row(shown, row);
        lines.insert(lines.end(), picture.begin(), picture.end());
        follows_dots = has_dots;
    }
    if (const std::vector<std::string> icons = shown.icons(); !icons.empty()) {
        lines.push_back(printable(fmt::format("[{}]", fmt::join(icons, "] ["))));
    }
    for (std::string& line : lines) {
        line.erase(line.find_last_not_of(' ') + 1);
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

} // namespace detail

namespace host {

/// Draws a screen in plain characters: the cells, ten to a row, then the names of the lit icons in brackets.
/// `fmt::format("{}", screen)` gives the same text.
inline std::string to_string(const screen& shown) { return detail::drawing_of(shown, shown.cells()); }

} // namespace host
} // namespace segframe
