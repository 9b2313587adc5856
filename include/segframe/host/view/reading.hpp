// Reads what one cell shows back as a character.
#pragma once

#include <algorithm>

#include "../../font/dot_font.hpp"
#include "../../font/shape.hpp"
#include "../words.hpp"

namespace segframe::detail {

/// The first character for which `looks_like(glyph)` is true, in UTF-8; or U+FFFD. Where characters look
/// alike, the likeliest wins.
template <class LooksLike> std::string first_character(const font& glyphs, LooksLike looks_like) {
    constexpr std::string_view likeliest_first =
        "0123456789-ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz\xB0"
        "_=+/\\*[]()<>?!\"'#$%&,.:;@^`{|}~";
    for (const char each : likeliest_first) {
        if (looks_like(glyph_of(each))) {
            return each == degree_sign ? unpacked_bytes(degree_in_utf8) : std::string{each};
        }
    }
    const auto& extras = access::state(glyphs).extras;
    for (unsigned index = 0; index < extras.size; ++index) {
        if (looks_like(glyph_count + index)) {
            return unpacked_bytes(extras[index]);
        }
    }
    return std::string{replacement_character};
}

/// The character that lights these strokes in a cell of this shape, in UTF-8; or U+FFFD. `shown` must not
/// include a point or colon.
inline std::string read_strokes(const font& glyphs, const cell_shape& shape, stroke shown) {
    if (shown == stroke::none) {
        return " ";
    }
    const uint32_t word = shape.draw(shown);
    const auto looks_like = [&](unsigned glyph) {
        // Comparing forms is much cheaper than drawing them, and leaves few to draw.
        const auto& forms = access::state(glyphs).forms[glyph];
        return std::count(std::begin(forms), std::end(forms), static_cast<uint32_t>(shown)) != 0 &&
               shape.draw_own(glyphs, glyph) == word;
    };
    const std::string found = first_character(glyphs, looks_like);
    // On 14 segments a point looks like a comma. Only a cell without a point of its own shows it as a
    // character.
    const bool is_point = found == "," && shape.draw(stroke::point) == 0 && looks_like(glyph_of('.'));
    return is_point ? "." : found;
}

/// The character that lights these dots, in UTF-8; or U+FFFD.
inline std::string read_picture(const font& glyphs, const dot_picture& shown) {
    if (shown.is_blank()) {
        return " ";
    }
    return first_character(glyphs, [&](unsigned glyph) {
        return own_picture(glyphs, glyph, shown.columns, shown.rows) == shown;
    });
}

} // namespace segframe::detail
