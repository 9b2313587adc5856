// Draws a screen in plain characters.
#pragma once

#include "screen.hpp"

namespace segframe {
namespace detail {

using cell_picture = std::array<std::string, 5>;

inline cell_picture picture_of(stroke lit) {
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
    cell_picture picture;
    picture.fill(std::string(8, ' '));
    for (const ink& each : inks) {
        if ((lit & each.needs) == each.needs) {
            picture[each.row][each.column] = each.shape;
        }
    }
    return picture;
}

inline std::string drawing_of(const host::screen& shown, const std::vector<size_t>& cells) {
    constexpr size_t per_row = 10;
    std::vector<std::string> lines;
    for (size_t index = 0; index < cells.size(); ++index) {
        const cell_picture picture = picture_of(shown.strokes(cells[index]));
        lines.resize((index / per_row + 1) * picture.size());
        for (size_t row = 0; row < picture.size(); ++row) {
            lines[lines.size() - picture.size() + row] += picture[row];
        }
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

/// The cells, ten to a row, then the icons that are lit in brackets. `fmt::format("{}", screen)` does the
/// same.
inline std::string to_string(const screen& shown) { return detail::drawing_of(shown, shown.cells()); }

} // namespace host
} // namespace segframe
