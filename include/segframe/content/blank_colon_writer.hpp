// Writes a time on dot cells with its colons hidden. Their cells stay, blank, so that the digits do not move
// when the colons blink.
#pragma once

#include "../image/snapshot.hpp"
#include "number_writer.hpp"

namespace segframe::detail {

/// True if a hidden colon keeps its cell in this field. On segment cells it never does: there, the colon may
/// be an icon.
template <class Cells> SEGFRAME_INLINE constexpr bool keeps_cells_for_colons(Cells cells) {
    return cells.is_dots(cells.end() - 1) && cells.gives_a_cell_to(mark_set::colon);
}

/// A `number_writer` for a time whose format has its colons. If only the digits fit, the colons get no cells.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_with_blank_colons(Store& store, Cells cells, uint32_t value,
                                                              digit_format format) {
    constexpr int colon_and_pair = 3;
    const unsigned colons = cells_for_marks(cells, format);
    const unsigned digits = larger(count_digits<10>(value), format.least_digits());
    if (digits + colons > cells.size()) {
        return write_digits<10>(store, cells, value, digit_format{}.with_least_digits(digits));
    }
    const Store before = snapshot_of(store);
    const status result = write_digits<10>(store, cells, value, format);
    int cell = cells.end();
    for (unsigned colon = 0; colon < colons && result == status::ok; ++colon) {
        cell -= colon_and_pair;
        cells.show(store, cell, cells.glyph_for(filler::blank), mark_set::none);
    }
    forget_undone_changes(store, before);
    return result;
}

} // namespace segframe::detail
