// What a writer needs of its cells, and the two writes that every writer shares.
//
// A writer is a function template on `Store` and `Cells`. `Cells` is a small value that stands for one field.
// It is `compiled_cells` in firmware, and `interpreted_cells` for a table that the host reads at run time. A
// writer never looks into the store. It only hands it to the members that write.
//
// The field. A cursor is an int, and cursors rise in reading order.
// - `begin()`, `end()`, `size()`: the cells. Only a part of a field can be empty.
// - `part(first, stop)`: some of the cells. A part has the same marks as the whole field.
// - `has(mark)`: whether any cell has that point or colon.
// - `gives_a_cell_to(mark)`: whether the field lacks that mark, and can show it as a character instead.
// - `may_give_cells_to_marks`: a constant. If it is false, no mark between two digits takes a cell.
//
// Glyphs. A glyph is any value that `show` takes.
// - `character(index)`: a glyph by its index in the font.
// - `digit<Base>(value)`, `glyph_for(filler)`, `glyph_for(mark)`: the glyphs that need no whole font.
// - `extra_glyph(bytes)`: the index of a character beyond ASCII, from its UTF-8 bytes; or `no_glyph`.
// - `may_have_extra_glyphs`: a constant. If it is false, `extra_glyph` finds nothing.
//
// One cell.
// - `is_dots(cell)`: whether it is a dot cell. `may_have_dots` is a constant; if it is false, none is.
// - `shows_zero(cell)`, `shows_dash(cell)`, `shows_marks(cell, marks)`: what it can show.
// - `show(store, cell, glyph, marks)`: replaces all that it shows, and returns what it lacks. A blank lights
//   nothing, so it may count as a missing glyph.
// - `show_strokes(store, cell, strokes)`: the same for any strokes; false unless it can light exactly those.
// - `fits(cell, picture)`, `show_picture(store, cell, picture)`: the same for a bitmap of the cell's size.
// - `lit_marks(store, cell)`: the marks that are lit now.
#pragma once

#include "../font/shape.hpp"
#include "../font/symbol.hpp"

namespace segframe::detail {

/// Shows a blank or a dash in every cell. A cell that has no dash is blank.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_everywhere(Store& store, Cells cells, status result,
                                                       filler wanted) {
    for (auto cell = cells.end(); cell != cells.begin();) {
        cells.show(store, --cell, cells.glyph_for(wanted), mark_set::none);
    }
    return result;
}

/// Shows that a field has failed, and returns `why`. The field must not keep a value that could be read as
/// true.
template <class Store, class Cells>
SEGFRAME_INLINE constexpr status write_dashes(Store& store, Cells cells, status why) {
    return write_everywhere(store, cells, why, filler::dash);
}

template <class Store, class Cells> SEGFRAME_INLINE constexpr status write_blank(Store& store, Cells cells) {
    return write_everywhere(store, cells, status::ok, filler::blank);
}

} // namespace segframe::detail
