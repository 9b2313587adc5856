// Fonts: for each character, the forms it can take, best first.
#pragma once

#include "../diagnostics/problem.hpp"
#include "../support/list.hpp"
#include "../support/utf8.hpp"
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

constexpr unsigned glyph_of(char character) {
    const unsigned index = static_cast<uint8_t>(character) - unsigned{' '};
    return index < degree_glyph ? index : character == degree_sign ? degree_glyph : no_glyph;
}

constexpr bool is_digit_glyph(unsigned glyph) { return glyph - ('0' - ' ') < 10; }

constexpr unsigned other_case(unsigned glyph) {
    const auto letter = glyph < degree_glyph ? to_upper(static_cast<char>(glyph + ' ')) : ' ';
    return letter >= 'A' && letter <= 'Z' ? ((glyph + ' ') ^ 0x20U) - ' ' : glyph;
}

struct font_table {
    uint16_t forms[no_glyph][glyph_forms]{};
    list<uint32_t, most_extra_glyphs> extras; ///< each character's UTF-8 bytes, the last one lowest
    problem verdict;

    constexpr void define(char character, const char* best, const char* second, const char* third) {
        define(glyph_of(character), static_cast<uint8_t>(character), best, second, third);
    }

    constexpr void define(const char* character, const char* best, const char* second, const char* third) {
        const utf8_character decoded =
            decode_utf8_with([character](size_t index) { return character[index]; });
        const bool one_character = decoded.code != 0 && character[decoded.size] == '\0';
        uint32_t bytes = 0;
        for (size_t index = 0; index < decoded.size; ++index) {
            bytes = bytes << 8 | static_cast<uint8_t>(character[index]);
        }
        unsigned glyph = no_glyph;
        if (one_character) {
            glyph = decoded.size == 1 ? glyph_of(character[0]) : wide_glyph(bytes);
        }
        define(glyph, static_cast<uint8_t>(character[0]), best, second, third);
    }

  private:
    constexpr unsigned wide_glyph(uint32_t bytes) {
        if (bytes == degree_in_utf8) {
            return degree_glyph;
        }
        unsigned index = 0;
        while (index < extras.size && extras[index] != bytes) {
            ++index;
        }
        if (index == extras.size && !extras.add(bytes) && !verdict) {
            verdict = {fault::glyph_count, most_extra_glyphs};
        }
        return glyph_count + index;
    }

    constexpr void define(unsigned glyph, uint8_t character, const char* best, const char* second,
                          const char* third) {
        const stroke given[] = {strokes(best), strokes(second), strokes(third)};
        if (glyph == no_glyph || glyph == space_glyph ||
            overlaps(given[0] | given[1] | given[2], marks | stroke::unknown)) {
            verdict = verdict ? verdict : problem{fault::bad_glyph, character};
            return;
        }
        for (size_t form = 0; form < glyph_forms; ++form) {
            forms[glyph][form] = static_cast<uint16_t>(given[form]);
        }
    }
};

} // namespace detail

/// A cell shows the first form of a character that it can draw exactly. A letter with no such form falls
/// back to its other case. `font{}` is empty, for replacing the whole font.
class font {
  public:
    constexpr font() = default;
    constexpr explicit font(const detail::font_table& table) : state_{table} {}

    /// Replaces all forms of a character: `glyph('7', "ABCF")`. An empty string removes it.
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

  private:
    friend detail::access;
    detail::font_table state_;
};

} // namespace segframe
