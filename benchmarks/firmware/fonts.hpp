// Font tables for the baselines. Only their contents come from the library, at compile time, so that all
// variants draw the same shapes.
#pragma once

#include <segframe/segframe.hpp>

#include "by_hand.hpp"

/// `electrodes` lists each bit of a glyph, highest first; "" is a bit that the font leaves alone.
template <class Bits, size_t Count>
constexpr table<Bits, 96> font_for(const char* const (&electrodes)[Count]) {
    segframe::detail::cell_shape shape;
    for (unsigned index = 0; index < Count; ++index) {
        shape.connect(segframe::strokes(electrodes[Count - 1 - index]), index);
    }
    table<Bits, 96> font{};
    for (unsigned glyph = 0; glyph < 96; ++glyph) {
        font.items[glyph] = static_cast<Bits>(shape.draw(segframe::default_font, glyph));
    }
    return font;
}

/// Five columns for each glyph of the dot font. The top row is the highest of seven bits, which are moved up
/// by `shift`.
constexpr table<uint8_t, size_t{96} * 5> dot_font_columns(unsigned shift) {
    table<uint8_t, size_t{96} * 5> font{};
    for (unsigned glyph = 0; glyph < 96; ++glyph) {
        const segframe::detail::dot_picture picture = segframe::detail::default_picture(glyph, 5, 7);
        for (unsigned column = 0; column < 5; ++column) {
            font.items[5 * glyph + column] =
                static_cast<uint8_t>(segframe::detail::reversed_byte(picture.bits[column]) >> 1 << shift);
        }
    }
    return font;
}

inline constexpr unsigned dash_index = '-' - ' ';

/// Takes a character, or the degree sign in UTF-8. Returns whether the font has it.
template <class Bits>
__attribute__((always_inline)) inline bool take_glyph(const char*& text, const table<Bits, 96>& font,
                                                      unsigned& glyph) {
    unsigned index = static_cast<uint8_t>(*text++) - unsigned{' '};
    if (index >= 95) {
        if (index != 0xC2 - ' ' || *text++ != '\xB0') {
            return false;
        }
        index = 95;
    }
    glyph = fetch(font.items[index]);
    return glyph != 0 || index == 0;
}
