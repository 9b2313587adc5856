// What a writer needs of its cells, and the two writes that every writer shares.
//
// A writer is a function template on `Cells` and `Store`. `Cells` is a small value that stands for one field:
// it is `compiled_cells` in firmware, and `interpreted_cells` for a table that the host reads at run time. A
// writer never looks into the store. It only hands it to these members:
//
//     cursor begin(), end()           The cells in reading order. A cursor is an int.
//     size_t size()                   Their number. Only a part of a field can be empty.
//     Cells part(first, stop)         Some of the cells. The part answers `has` as the whole field does.
//     bool has(mark_set)              Whether any cell of the field has that mark.
//     glyph character(index)          A glyph by its index in the font. `glyph` is any type that `show`
//     takes. glyph digit<Base>(value)        The same for a digit, and for a blank or a dash. These need no
//     whole font. glyph glyph_for(sign) unsigned extra_glyph(bytes)     The index of a character beyond
//     ASCII, from its UTF-8 bytes; or `no_glyph`. bool shows_zero(cursor)         Whether a cell can show 0,
//     and whether it can show a dash. bool shows_dash(cursor) missing show(store, cursor, glyph, mark_set)
//                                     Replaces all that a cell shows, and says what the cell lacks. A blank
//                                     lights nothing, so it counts as a missing glyph.
//     bool show_strokes(store, cursor, stroke)
//                                     The same for any strokes; false if the cell cannot light exactly those.
#pragma once

#include "../font/shape.hpp"
#include "../font/symbol.hpp"

namespace segframe::detail {

/// Shows a blank or a dash in every cell. A cell that has no dash is blank.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_everywhere(Store& store, Cells cells, status result,
                                                       sign wanted) {
    for (auto cell = cells.end(); cell != cells.begin();) {
        cells.show(store, --cell, cells.glyph_for(wanted), mark_set::none);
    }
    return result;
}

/// Shows that a field has failed, and returns `why`. The field must not keep a value that could be read as
/// true.
template <class Store, class Cells>
SEGFRAME_INLINE constexpr status write_dashes(Store& store, Cells cells, status why) {
    return write_everywhere(store, cells, why, sign::dash);
}

template <class Store, class Cells> SEGFRAME_INLINE constexpr status write_blank(Store& store, Cells cells) {
    return write_everywhere(store, cells, status::ok, sign::blank);
}

} // namespace segframe::detail
