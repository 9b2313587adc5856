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
    return lacking == missing::nothing || (lacking == missing::glyph && wanted.glyph == space_glyph);
}

/// Shows the text, or dashes. Text at a null pointer changes nothing.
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

/// An array may lack a terminator. A small one is copied, so that it needs no writer of its own.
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

/// The optimiser can see that a literal ends in a terminator, so a literal is not copied.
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
