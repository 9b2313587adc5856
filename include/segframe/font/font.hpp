// Fonts: for each character, the forms it can take, best first.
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

/// Glyphs are numbered from the space; the degree sign takes the place of DEL.
inline constexpr unsigned glyph_count = 96;
inline constexpr unsigned space_glyph = 0;
inline constexpr unsigned degree_glyph = 95;
inline constexpr unsigned most_extra_glyphs = 128; ///< for other characters, numbered from `glyph_count`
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

constexpr bool is_digit_glyph(unsigned glyph) { return glyph - ('0' - ' ') < 10; }

/// The same letter in its other case. Any other glyph stays as it is.
constexpr unsigned other_case(unsigned glyph) {
    constexpr unsigned case_bit = 'a' - 'A';
    const unsigned code = glyph + ' ';
    const bool is_letter = (code | case_bit) >= 'a' && (code | case_bit) <= 'z';
    return is_letter ? (code ^ case_bit) - ' ' : glyph;
}

struct font_bitmap {
    dot_picture picture;
    uint8_t glyph;
};

struct font_table {
    uint16_t forms[no_glyph][glyph_forms]{};  ///< for segment cells: each is a set of strokes, or 0
    list<font_bitmap, no_glyph> bitmaps;      ///< for dot cells
    list<uint32_t, most_extra_glyphs> extras; ///< each character's UTF-8 bytes, the last one lowest
    bool has_default_dots = false; ///< a character without a bitmap takes the picture in `dot_sheet`
    problem verdict;

    /// `Character` is a `char`, or a string that holds one character in UTF-8.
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

    /// A character has one bitmap for each size.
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

    /// `no_glyph` for a space, which is always blank, and for anything that is not one printable character.
    static constexpr unsigned glyph_to_define(char character) {
        return character == ' ' ? no_glyph : glyph_of(character);
    }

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

/// What each character looks like. A segment cell shows the first form of a character that it can draw
/// exactly. A letter with no such form falls back to its other case. A font holds up to 128 characters beyond
/// ASCII. `font{}` is empty, for replacing the whole font.
class font {
  public:
    constexpr font() = default;
    constexpr explicit font(const detail::font_table& table) : state_{table} {}

    /// Replaces all forms that a character has on segment cells: `glyph('7', "ABCF")`. An empty string
    /// removes it.
    [[nodiscard]] constexpr font glyph(char character, const char* best, const char* second = "",
                                       const char* third = "") const {
        font changed = *this;
        changed.state_.define(character, best, second, third);
        return changed;
    }

    /// The same for any character, in UTF-8: `glyph("µ", "BEFG")`.
    [[nodiscard]] constexpr font glyph(const char* character, const char* best, const char* second = "",
                                       const char* third = "") const {
        font changed = *this;
        changed.state_.define(character, best, second, third);
        return changed;
    }

    /// Gives a character a picture, for the dot cells of that size. The panel does not compile if it has dot
    /// cells and none is of that size.
    [[nodiscard]] constexpr font glyph(char character, const bitmap& picture) const {
        font changed = *this;
        changed.state_.define(character, detail::access::state(picture));
        return changed;
    }

    /// The same for any character, in UTF-8: `glyph("⌛", hourglass)`.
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
