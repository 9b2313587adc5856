// Writes text into any cells. It knows nothing of chips: see `compiled_cells` for what it asks of them.
#pragma once

#include "text.hpp"

namespace segframe::detail {

/// A field that failed must not keep a value that could be read as true.
template <class Cells, class Store> constexpr status write_dashes(Cells cells, Store& store, status why) {
    auto cell = cells.end();
    do {
        --cell;
        cells.put(store, cell, cells.dash(cell));
    } while (cell != cells.begin());
    return why;
}

template <class Cells, class Store>
constexpr status write_blank(Cells cells, Store& store, size_t first = 0) {
    for (auto cell = cells.begin() + first; cell != cells.end(); ++cell) {
        cells.put(store, cell, 0);
    }
    return status::ok;
}

template <class Bits> SEGFRAME_INLINE constexpr bool add_mark(Bits mark, Bits& lit) {
    lit |= mark;
    return mark != 0;
}

/// Returns whether the cell can show the whole symbol.
template <class Cells>
SEGFRAME_INLINE constexpr bool compose(const Cells& cells, typename Cells::cursor cell, symbol wanted,
                                       typename Cells::bits& lit) {
    if (wanted.glyph == no_glyph) {
        return false;
    }
    lit = cells.glyph(cell, wanted.glyph);
    if (lit == 0 && wanted.glyph != space_glyph) {
        return false;
    }
    return (!wanted.point || add_mark(cells.point(cell), lit)) &&
           (!wanted.colon || add_mark(cells.colon(cell), lit));
}

/// `compose(take_symbol())` in one step, which stops at the first failure. That makes the usual loop shorter.
template <class Cells, class Chars>
SEGFRAME_INLINE constexpr bool take_cell(Cells cells, typename Cells::cursor cell, Chars& chars,
                                         typename Cells::bits& lit) {
    if (!starts_with_mark(cells, chars)) {
        unsigned glyph = take_glyph(cells, chars);
        if (glyph == no_glyph) {
            return false;
        }
        glyph = opaque(glyph);
        lit = cells.glyph(cell, glyph);
        if (lit == 0 && glyph != space_glyph) {
            return false;
        }
    }
    return (!take_point(cells, chars) || add_mark(cells.point(cell), lit)) &&
           (!take_colon(cells, chars) || add_mark(cells.colon(cell), lit));
}

/// All of the text, or dashes.
template <class Cells, class Store, class Chars, class Indent>
SEGFRAME_INLINE constexpr status write_text(Cells cells, Store& store, Chars chars, Indent indent) {
    size_t blanks = indent;
    for (status failure = status::ok;;) {
        const auto end = cells.end();
        auto cell = cells.begin();
        status found = status::overflow;
        do {
            typename Cells::bits lit = 0;
            if (blanks != 0 || chars.peek() == '\0') {
                blanks -= blanks != 0 ? 1 : 0;
                lit = failure == status::ok ? 0 : cells.dash(cell);
            } else if (!take_cell(cells, cell, chars, lit)) {
                found = status::not_showable;
                break;
            }
            cells.put(store, cell, lit);
        } while (++cell != end);
        if (found == status::overflow && chars.peek() == '\0') {
            return failure;
        }
        if constexpr (!Cells::dashes_in_loop) {
            return write_dashes(cells, store, found);
        }
        failure = found;
        chars.finish();
    }
}

template <kept_in Memory = kept_in::ram, class Cells, class Store>
constexpr status write_string(Cells cells, Store& store, const char* characters) {
    return characters == nullptr
               ? status::out_of_range
               : write_text(cells, store, terminated_chars<Memory>{characters}, constant<0>{});
}

template <class Cells, class Store, class Indent>
constexpr status write_counted(Cells cells, Store& store, counted_chars chars, Indent indent) {
    return write_text(cells, store, chars, indent);
}

template <class Cells, class Store, class Character, size_t Size>
constexpr status write_copy(Cells cells, Store& store, const Character (&characters)[Size]) {
    if constexpr (Size > 32 && is_same_v<Character, char>) { // too much for a small stack
        return write_counted(cells, store, counted_chars{characters, Size}, constant<0>{});
    } else {
        terminated_copy<Size> copy{characters};
        return write_string(cells, store, copy.characters);
    }
}

/// A literal is known to end in a terminator. Any other array is copied, so that it needs no writer of its
/// own.
template <class Cells, class Store, class Character, size_t Size>
SEGFRAME_INLINE constexpr status write_array(Cells cells, Store& store, const Character (&characters)[Size]) {
#if defined(__GNUC__)
    if constexpr (is_same_v<Character, char>) {
        if (__builtin_constant_p(characters[Size - 1]) && characters[Size - 1] == '\0') {
            return write_string(cells, store, characters);
        }
    }
#endif
    return write_copy(cells, store, characters);
}

/// As much of the text as the cells can show, after `skipped` symbols. A digit whose point has no place is
/// left out too, or 87.9 would read 879; at the edge of the field nothing follows to be misread.
template <class Cells, class Store>
constexpr status write_part(Cells cells, Store& store, counted_chars& chars, size_t skipped, size_t indent) {
    status result = status::ok;
    for (; skipped > 0; --skipped) {
        take_symbol(cells, chars);
    }
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        typename Cells::bits lit = 0;
        if (indent != 0) {
            --indent;
        } else if (chars.peek() != '\0') {
            const symbol wanted = take_symbol(cells, chars);
            const bool at_edge = cell + 1 == cells.end() && chars.peek() != '\0';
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
constexpr status write_styled(Cells cells, Store& store, text_style style) {
    const size_t indent = indent_for(style.where, width_of(cells, style.chars), cells.size());
    if (!style.clipped) {
        return write_counted(cells, store, style.chars, indent);
    }
    const status result = write_part(cells, store, style.chars, 0, indent);
    return style.chars.peek() == '\0' ? result : status::overflow;
}

} // namespace segframe::detail
