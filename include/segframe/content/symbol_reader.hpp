// Reads text as symbols. A symbol is what one cell shows: a character, with the point and colon that follow
// it.
#pragma once

#include "cells_contract.hpp"
#include "characters.hpp"

namespace segframe::detail {

/// What one cell is to show. The default is a blank.
struct symbol {
    unsigned glyph = space_glyph; ///< its index in the font, or `no_glyph`
    mark_set marks = mark_set::none;
};

/// Takes one byte and those that continue it. They are returned as one number, with the last byte lowest.
template <class Reader> SEGFRAME_INLINE constexpr uint32_t take_utf8_bytes(Reader& reader) {
    uint32_t bytes = 0;
    do {
        bytes = bytes << 8 | static_cast<uint8_t>(reader.peek());
        reader.skip();
    } while (continues_character(reader.peek()));
    return bytes;
}

/// Takes a character that is not printable ASCII. Every font has the degree sign, in UTF-8 or Latin-1.
template <class Cells, class Reader>
SEGFRAME_INLINE constexpr unsigned take_other_glyph(Cells cells, Reader& reader) {
    const uint32_t bytes = take_utf8_bytes(reader);
    const bool is_degree = bytes == degree_in_utf8 || bytes == static_cast<uint8_t>(degree_sign);
    return is_degree ? degree_glyph : cells.extra_glyph(bytes);
}

/// Takes one character, and returns its index in the font, or `no_glyph`. A font starts with printable ASCII,
/// from the space; the degree sign comes next.
template <class Cells, class Reader>
SEGFRAME_INLINE constexpr unsigned take_glyph(Cells cells, Reader& reader) {
    const unsigned glyph = static_cast<uint8_t>(reader.peek()) - unsigned{' '};
    if (glyph >= degree_glyph) {
        return take_other_glyph(cells, reader);
    }
    reader.skip();
    return glyph;
}

/// Takes the next symbol. It is a blank at the end of the text, and under a mark that follows no character.
/// In a field that has no point, a '.' is a character like any other. The same goes for ':'.
template <class Cells, class Reader>
SEGFRAME_INLINE constexpr symbol take_symbol(Cells cells, Reader& reader) {
    const bool at_point = reader.peek() == '.' && cells.has(mark_set::point);
    const bool at_colon = reader.peek() == ':' && cells.has(mark_set::colon);
    symbol found;
    if (reader.peek() != '\0' && !at_point && !at_colon) {
        found.glyph = take_glyph(cells, reader);
    }
    found.glyph =
        opaque(found.glyph); // keeps the optimiser from copying the code below into each branch above
    if (reader.peek() == '.' && cells.has(mark_set::point)) {
        found.marks = mark_set::point;
        reader.skip();
    }
    if (reader.peek() == ':' && cells.has(mark_set::colon)) {
        found.marks = found.marks | mark_set::colon;
        reader.skip();
    }
    return found;
}

} // namespace segframe::detail
