// Finds the picture of a character for a dot cell.
#pragma once

#include "dot_sheet.hpp"
#include "font.hpp"

namespace segframe::detail {

/// Copies one picture from a band of the sheet into `picture`, centred from left to right. `lines` are the
/// band's `rows` lines, and `place` counts its pictures from 0.
constexpr void copy_from_sheet(dot_picture& picture, const char* const* lines, unsigned rows,
                               unsigned place) {
    const unsigned margin = (picture.columns - dot_sheet::columns) / 2;
    for (unsigned row = 0; row < rows; ++row) {
        const char* const dots = lines[row] + size_t{place} * dot_sheet::pitch;
        for (unsigned column = 0; column < dot_sheet::columns; ++column) {
            if (dots[column] == '#') {
                picture.set(margin + column, row);
            }
        }
    }
}

/// The default picture. It is blank for a character beyond ASCII, and for a cell that is smaller than 5 by 7.
constexpr dot_picture default_picture(unsigned glyph, unsigned columns, unsigned rows) {
    dot_picture picture = blank_picture(columns, rows);
    if (glyph >= glyph_count || columns < dot_sheet::columns || rows < dot_sheet::rows) {
        return picture;
    }
    const bool has_eighth_row = rows > dot_sheet::rows;
    for (unsigned place = 0; has_eighth_row && dot_sheet::descending[place] != '\0'; ++place) {
        if (glyph_of(dot_sheet::descending[place]) == glyph) {
            copy_from_sheet(picture, dot_sheet::descending_lines, dot_sheet::rows + 1, place);
            return picture;
        }
    }
    const size_t band = glyph / dot_sheet::glyphs_in_a_band;
    copy_from_sheet(picture, dot_sheet::lines + band * dot_sheet::rows, dot_sheet::rows,
                    glyph % dot_sheet::glyphs_in_a_band);
    return picture;
}

/// The font's own bitmap of this size, or else the default picture. It is blank if there is neither.
constexpr dot_picture own_picture(const font& glyphs, unsigned glyph, unsigned columns, unsigned rows) {
    const font_table& table = access::state(glyphs);
    for (const font_bitmap& each : table.bitmaps) {
        if (each.glyph == glyph && each.picture.has_size(columns, rows)) {
            return each.picture;
        }
    }
    return table.has_default_dots ? default_picture(glyph, columns, rows) : blank_picture(columns, rows);
}

/// The picture that a dot cell of this size shows for a glyph. A letter that has no picture falls back to its
/// other case. The result is blank if the cell cannot show the glyph.
constexpr dot_picture picture_of(const font& glyphs, unsigned glyph, unsigned columns, unsigned rows) {
    const dot_picture own = own_picture(glyphs, glyph, columns, rows);
    return own.is_blank() ? own_picture(glyphs, other_case(glyph), columns, rows) : own;
}

} // namespace segframe::detail
