// Fonts. A *glyph* is a character's index in a font. For segment cells, a glyph has up to three *forms*, best
// first, and each form is a set of strokes. For dot cells, it has a picture for each size of cell.
#pragma once

#include "../diagnostics/problem.hpp"
#include "../support/list.hpp"
#include "../support/utf8.hpp"
#include "bitmap.hpp"
#include "strokes.hpp"

namespace segframe {

/// The degree sign as one `char`. In strings, write it in UTF-8.
inline constexpr char degree_sign = '\xB0';

namespace detail {

/// The glyphs that every font numbers alike: ASCII from the space on, with the degree sign in place of DEL.
inline constexpr unsigned glyph_count = 96;
inline constexpr unsigned space_glyph = 0;
inline constexpr unsigned degree_glyph = 95;

/// How many other characters a font can add. These *extra* glyphs are numbered from `glyph_count`.
inline constexpr unsigned most_extra_glyphs = 128;

/// Stands for a character that has no glyph. It is one more than the highest index.
inline constexpr unsigned no_glyph = glyph_count + most_extra_glyphs;

inline constexpr size_t glyph_forms = 3;
inline constexpr uint32_t degree_in_utf8 = 0xC2B0;

/// The index of a printable character, or `no_glyph`.
constexpr unsigned glyph_of(char character) {
    const unsigned index = static_cast<uint8_t>(character) - unsigned{' '};
    if (index < degree_glyph) {
        return index;
    }
    return character == degree_sign ? degree_glyph : no_glyph;
}

/// True for the glyphs of '0' to '9'.
constexpr bool is_digit_glyph(unsigned glyph) { return glyph - ('0' - ' ') < 10; }

/// The same letter in its other case. Any other glyph stays as it is.
constexpr unsigned other_case(unsigned glyph) {
    constexpr unsigned case_bit = 'a' - 'A';
    const unsigned code = glyph + ' ';
    const bool is_letter = (code | case_bit) >= 'a' && (code | case_bit) <= 'z';
    return is_letter ? (code ^ case_bit) - ' ' : glyph;
}

/// A picture that a program has given to a glyph.
struct font_bitmap {
    dot_picture picture;
    uint8_t glyph;
};

/// The contents of a `font`.
struct font_table {
    uint16_t forms[no_glyph][glyph_forms]{};  ///< for segment cells: each is a set of strokes, or 0
    list<font_bitmap, no_glyph> bitmaps;      ///< for dot cells
    list<uint32_t, most_extra_glyphs> extras; ///< each character's UTF-8 bytes, the last one lowest
    bool has_default_dots = false; ///< a character without a bitmap takes the picture in `dot_sheet`
    problem verdict;               ///< the first error in a definition; a panel with this font reports it

    /// Replaces the forms of a character. `Character` is a `char`, or a string that holds one character in
    /// UTF-8. An error goes to `verdict`.
    template <class Character>
    constexpr void define(Character character, const char* best, const char* second, const char* third) {
        const unsigned glyph = glyph_to_define(character);
        const stroke given[] = {strokes(best), strokes(second), strokes(third)};
        if (glyph == no_glyph || overlaps(given[0] | given[1] | given[2], marks | stroke::unknown)) {
            report({fault::bad_glyph, first_byte(character)});
            return;
        }
        for (size_t form = 0; form < glyph_forms; ++form) {
            forms[glyph][form] = static_cast<uint16_t>(given[form]);
        }
    }

    /// Gives a character a picture, in place of any that it has of the same size. An error goes to `verdict`.
    template <class Character> constexpr void define(Character character, const dot_picture& picture) {
        const unsigned glyph = glyph_to_define(character);
        if (glyph == no_glyph || picture.columns == 0) {
            report({fault::bad_glyph, first_byte(character)});
            return;
        }
        for (font_bitmap& each : bitmaps) {
            if (each.glyph == glyph && each.picture.has_size(picture.columns, picture.rows)) {
                each.picture = picture;
                return;
            }
        }
        if (!bitmaps.add({picture, static_cast<uint8_t>(glyph)})) {
            report({fault::glyph_count, most_extra_glyphs});
        }
    }

  private:
    static constexpr uint8_t first_byte(char character) { return static_cast<uint8_t>(character); }
    static constexpr uint8_t first_byte(const char* character) { return first_byte(*character); }

    constexpr void report(const problem& found) {
        if (!verdict) {
            verdict = found;
        }
    }

    /// The glyph that a definition of this character changes. It is `no_glyph` for a space, which is always
    /// blank, and for a character that is not printable.
    static constexpr unsigned glyph_to_define(char character) {
        return character == ' ' ? no_glyph : glyph_of(character);
    }

    /// The glyph for a string of one character in UTF-8, or `no_glyph` for any other string. A new character
    /// beyond ASCII is added to `extras`.
    constexpr unsigned glyph_to_define(const char* character) {
        const utf8_character decoded =
            decode_utf8_with([character](size_t index) { return character[index]; });
        if (decoded.code == 0 || character[decoded.size] != '\0') {
            return no_glyph;
        }
        if (decoded.size == 1) {
            return glyph_to_define(*character);
        }
        uint32_t bytes = 0;
        for (size_t index = 0; index < decoded.size; ++index) {
            bytes = bytes << 8 | static_cast<uint8_t>(character[index]);
        }
        return bytes == degree_in_utf8 ? degree_glyph : find_or_add_extra(bytes);
    }

    /// The glyph of the character with these UTF-8 bytes. If it is new and `extras` is full, this reports an
    /// error and returns `no_glyph`.
    constexpr unsigned find_or_add_extra(uint32_t bytes) {
        unsigned index = 0;
        while (index < extras.size && extras[index] != bytes) {
            ++index;
        }
        if (index == extras.size && !extras.add(bytes)) {
            report({fault::glyph_count, most_extra_glyphs});
        }
        return glyph_count + index;
    }
};

} // namespace detail

/// What each character looks like. A segment cell shows the first form of a character that it can light
/// exactly. A letter with no such form falls back to its other case. A font holds up to 128 characters beyond
/// ASCII. `font{}` is empty, for replacing the whole font.
class font {
  public:
    constexpr font() = default;
    constexpr explicit font(const detail::font_table& table) : state_{table} {}

    /// Returns a copy of the font with new forms for a character on segment cells: `glyph('7', "ABCF")`. Each
    /// form lists strokes by their standard letters, and a cell shows the first form that it can light
    /// exactly. An empty `best` alone removes all forms. A panel with the font does not compile if a form has
    /// a point, a colon or an unknown letter, or if the character is a space or is not printable.
    [[nodiscard]] constexpr font glyph(char character, const char* best, const char* second = "",
                                       const char* third = "") const {
        font changed = *this;
        changed.state_.define(character, best, second, third);
        return changed;
    }

    /// Returns a copy of the font with new forms for one character in UTF-8: `glyph("µ", "BEFG")`. A segment
    /// cell shows the first form that it can light exactly. A panel with the font does not compile if a form
    /// has a point, a colon or an unknown letter, or if the string is a space or is not one printable
    /// character.
    [[nodiscard]] constexpr font glyph(const char* character, const char* best, const char* second = "",
                                       const char* third = "") const {
        font changed = *this;
        changed.state_.define(character, best, second, third);
        return changed;
    }

    /// Returns a copy of the font in which a character has this picture, on the dot cells of the picture's
    /// size. A panel with the font does not compile if it has dot cells and none is of that size.
    [[nodiscard]] constexpr font glyph(char character, const bitmap& picture) const {
        font changed = *this;
        changed.state_.define(character, detail::access::state(picture));
        return changed;
    }

    /// Returns a copy of the font in which one character in UTF-8 has this picture, on the dot cells of the
    /// picture's size: `glyph("⌛", hourglass)`. A panel with the font does not compile if it has dot cells
    /// and none is of that size, or if the string is a space or is not one printable character.
    [[nodiscard]] constexpr font glyph(const char* character, const bitmap& picture) const {
        font changed = *this;
        changed.state_.define(character, detail::access::state(picture));
        return changed;
    }

  private:
    friend detail::access;
    detail::font_table state_;
};

} // namespace segframe
