// Writes text into any cells. It knows nothing of chips: see `compiled_cells` for what it asks of them.
#pragma once

#include "text.hpp"

namespace segframe::detail {

/// A field that failed must not keep a value that could be read as true.
template <class Cells, class Store>
constexpr status show_dashes(const Cells& cells, Store& store, status why) {
    for (size_t cell = 0; cell < cells.size(); ++cell) {
        cells.put(store, cell, cells.dash(cell));
    }
    return why;
}

/// Returns whether the cell can show the whole symbol.
template <class Cells>
SEGFRAME_INLINE constexpr bool compose(const Cells& cells, size_t cell, symbol wanted,
                                       typename Cells::bits& lit) {
    if (wanted.glyph == no_glyph) {
        return false;
    }
    lit = cells.glyph(cell, wanted.glyph);
    if (lit == 0 && wanted.glyph != space_glyph) {
        return false;
    }
    if (wanted.point) {
        if (cells.point(cell) == 0) {
            return false;
        }
        lit |= cells.point(cell);
    }
    if (wanted.colon) {
        if (cells.colon(cell) == 0) {
            return false;
        }
        lit |= cells.colon(cell);
    }
    return true;
}

/// All of the text, or dashes.
template <class Cells, class Store, class Chars, class Indent>
constexpr status write_text(Cells cells, Store& store, Chars chars, Indent indent) {
    for (size_t cell = 0; cell < cells.size(); ++cell) {
        typename Cells::bits lit = 0;
        if (cell >= indent && chars.peek() != '\0' && !compose(cells, cell, take_symbol(cells, chars), lit)) {
            return show_dashes(cells, store, status::not_showable);
        }
        cells.put(store, cell, lit);
    }
    return chars.peek() == '\0' ? status::ok : show_dashes(cells, store, status::overflow);
}

/// As much of the text as the cells can show, after `skipped` symbols. A digit whose point has no place is
/// left out too, or 87.9 would read 879; at the edge of the field nothing follows to be misread.
template <class Cells, class Store>
constexpr status write_part(const Cells& cells, Store& store, counted_chars& chars, size_t skipped,
                            size_t indent) {
    status result = status::ok;
    for (; skipped > 0; --skipped) {
        take_symbol(cells, chars);
    }
    for (size_t cell = 0; cell < cells.size(); ++cell) {
        typename Cells::bits lit = 0;
        if (cell >= indent && chars.peek() != '\0') {
            const symbol wanted = take_symbol(cells, chars);
            const bool at_edge = cell + 1 == cells.size() && chars.peek() != '\0';
            if (!compose(cells, cell, wanted, lit) &&
                !(at_edge && compose(cells, cell, symbol{wanted.glyph}, lit))) {
                lit = 0;
                result = status::not_showable;
            }
        }
        cells.put(store, cell, lit);
    }
    return result;
}

template <class Cells, class Store>
constexpr status write_styled(const Cells& cells, Store& store, text_style style) {
    const size_t indent = indent_for(style.where, width_of(cells, style.chars), cells.size());
    if (!style.clipped) {
        return write_text(cells, store, style.chars, indent);
    }
    const status result = write_part(cells, store, style.chars, 0, indent);
    return style.chars.peek() == '\0' ? result : status::overflow;
}

} // namespace segframe::detail
