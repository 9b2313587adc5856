// Writes plain text: on the left, and whole or not at all.
#pragma once

#include "symbol_reader.hpp"

namespace segframe::detail {

template <kept_in Memory> SEGFRAME_INLINE constexpr bool is_null_string(terminated_chars<Memory> chars) {
    return chars.data == nullptr;
}
constexpr bool is_null_string(counted_chars /*chars*/) { return false; }

/// Shows the next symbol in a cell. Returns false if the cell cannot show all of it.
template <class Store, class Cells, class Reader>
SEGFRAME_INLINE constexpr bool take_and_show(Store& store, Cells cells, int cell, Reader& reader) {
    const symbol wanted = take_symbol(cells, reader);
    if (wanted.glyph == no_glyph) {
        return false;
    }
    const missing lacking = cells.show(store, cell, cells.character(wanted.glyph), wanted.marks);
    // A blank lights nothing, so a cell may report it as a missing glyph.
    return lacking == missing::nothing || (lacking == missing::glyph && wanted.glyph == space_glyph);
}

/// Shows the text, and blanks the cells after it. If it is too long, or a cell cannot show its symbol, the
/// field shows dashes. Text at a null pointer changes nothing, and returns `out_of_range`.
template <class Store, class Cells, class Reader>
SEGFRAME_OUT_OF_LINE constexpr status write_text(Store& store, Cells cells, Reader reader) {
    if (is_null_string(reader)) {
        return status::out_of_range;
    }
    status failure = status::not_showable;
    for (auto cell = cells.begin(); take_and_show(store, cells, cell, reader);) {
        if (++cell != cells.end()) {
            continue;
        }
        if (reader.peek() == '\0') {
            return status::ok;
        }
        failure = status::overflow;
        break;
    }
    return write_dashes(store, cells, failure);
}

template <kept_in Memory = kept_in::ram, class Store, class Cells>
SEGFRAME_INLINE constexpr status write_string(Store& store, Cells cells, const char* characters) {
    return write_text(store, cells, terminated_chars<Memory>{characters});
}

template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_character(Store& store, Cells cells, char character) {
    const char alone[] = {character, '\0'};
    return write_string(store, cells, alone);
}

/// Shows an array that may lack a terminator. A small or volatile one is copied and given a terminator, so
/// that the program needs no second copy of `write_text`.
template <class Store, class Cells, class Character, size_t Size>
SEGFRAME_OUT_OF_LINE constexpr status write_copy(Store& store, Cells cells,
                                                 const Character (&characters)[Size]) {
    constexpr size_t most_for_the_stack = 32;
    if constexpr (Size > most_for_the_stack && is_same_v<Character, char>) {
        return write_text(store, cells, counted_chars{characters, Size});
    } else {
        const terminated_copy<Size> copy{characters};
        return write_string(store, cells, copy.characters);
    }
}

/// Shows an array of characters. If the optimiser can see that it ends in a terminator, as a literal does, it
/// is not copied.
template <class Store, class Cells, class Character, size_t Size>
SEGFRAME_INLINE constexpr status write_array(Store& store, Cells cells, const Character (&characters)[Size]) {
#if defined(__GNUC__)
    if constexpr (is_same_v<Character, char>) {
        if (__builtin_constant_p(characters[Size - 1]) && characters[Size - 1] == '\0') {
            return write_string(store, cells, characters);
        }
    }
#endif
    return write_copy(store, cells, characters);
}

} // namespace segframe::detail
