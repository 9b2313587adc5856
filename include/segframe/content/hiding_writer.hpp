// Blanks some cells of a field that has just been printed, and keeps their points and colons.
#pragma once

#include "../image/snapshot.hpp"
#include "cells_contract.hpp"

namespace segframe::detail {

/// True if the cell shows this point or colon as a character of its own. To find out, it shows the mark in a
/// copy of the store, and tests whether the copy changed.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr bool holds_mark(const Store& store, Cells cells, int cell, mark_set mark) {
    if (!cells.gives_a_cell_to(mark)) {
        return false;
    }
    Store copy = snapshot_of(store);
    const missing lacking = cells.show(copy, cell, cells.glyph_for(mark), cells.lit_marks(store, cell));
    return lacking == missing::nothing && same_picture(store, copy);
}

/// Blanks the character of one cell. Its point and colon stay, and so does a mark that has the cell to
/// itself.
template <class Store, class Cells>
SEGFRAME_INLINE constexpr void hide_glyph(Store& store, Cells cells, int cell) {
    if constexpr (Cells::may_give_cells_to_marks) {
        if (holds_mark(store, cells, cell, mark_set::point) ||
            holds_mark(store, cells, cell, mark_set::colon)) {
            return;
        }
    }
    cells.show(store, cell, cells.glyph_for(filler::blank), cells.lit_marks(store, cell));
}

/// Hides these cells. `before` is the store before the field was printed: printing has lit the hidden cells,
/// and that alone must not make their frames pending.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr void hide_glyphs(Store& store, Cells hidden, const Store& before) {
    for (int cell = hidden.begin(); cell != hidden.end(); ++cell) {
        hide_glyph(store, hidden, cell);
    }
    forget_undone_changes(store, before);
}

} // namespace segframe::detail
