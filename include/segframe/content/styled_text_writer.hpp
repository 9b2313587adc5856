// Writes text that is aligned, clipped or scrolled.
#pragma once

#include "symbol_reader.hpp"
#include "text.hpp"

namespace segframe::detail {

/// Reads the bytes of an `sf::text`, with plain spellings in place of accented letters if it asks for that.
/// `Font` has `extra_glyph`, as cells do.
template <class Font> class spelling_reader {
  public:
    SEGFRAME_INLINE constexpr spelling_reader(const Font& font, const text_style& text)
        : font_{font}, text_{text}, rest_{text.chars} {
        skip();
    }

    SEGFRAME_INLINE constexpr char peek() const { return static_cast<char>(ahead_); }

    SEGFRAME_OUT_OF_LINE constexpr void skip() {
        ahead_ >>= 8;
        while (ahead_ == 0 && rest_.peek() != '\0') {
            const bool respelled =
                text_.unaccented && !next_is_in_font() && text_.take_spelling(rest_, ahead_);
            if (!respelled) {
                ahead_ = static_cast<uint8_t>(rest_.peek());
                rest_.skip();
            }
        }
    }

  private:
    /// True if the font has a glyph of its own for the next character, so that it needs no plain spelling.
    SEGFRAME_INLINE constexpr bool next_is_in_font() const {
        if constexpr (Font::may_have_extra_glyphs) {
            counted_chars copy = rest_;
            return font_.extra_glyph(take_utf8_bytes(copy)) != no_glyph;
        } else {
            return false;
        }
    }

    const Font& font_;
    const text_style& text_;
    counted_chars rest_;
    /// The bytes that have been taken from `rest_` and not yet skipped. The next one is lowest.
    uint32_t ahead_ = 0;
};

/// Reads the symbols of an `sf::text`.
template <class Cells> class styled_reader {
  public:
    SEGFRAME_INLINE constexpr styled_reader(const Cells& cells, const text_style& text)
        : cells_{cells}, bytes_{cells, text} {}

    SEGFRAME_INLINE constexpr bool at_end() const { return bytes_.peek() == '\0'; }
    SEGFRAME_OUT_OF_LINE constexpr symbol take() { return take_symbol(cells_, bytes_); }

  private:
    Cells cells_;
    spelling_reader<Cells> bytes_;
};

/// How many cells the text needs.
template <class Cells> SEGFRAME_OUT_OF_LINE constexpr size_t width_of(Cells cells, const text_style& text) {
    size_t width = 0;
    for (styled_reader<Cells> reader{cells, text}; !reader.at_end(); reader.take()) {
        ++width;
    }
    return width;
}

/// A `Font` for `spelling_reader` that has no glyphs beyond ASCII.
struct ascii_font {
    static constexpr bool may_have_extra_glyphs = false;
};

/// The most cells that the text can need, in any field.
constexpr size_t count_characters(const text_style& text) {
    size_t count = 0;
    bool in_wide_character = false;
    const ascii_font font;
    for (spelling_reader chars{font, text}; chars.peek() != '\0'; chars.skip()) {
        const bool is_same_character = in_wide_character && continues_character(chars.peek());
        count += is_same_character ? 0U : 1U;
        in_wide_character = static_cast<uint8_t>(chars.peek()) >= 0x80;
    }
    return count;
}

/// Shows as much of the text as the cells can. `start` is the cell of its first symbol, counted from 0; it is
/// negative when the text has scrolled to the left.
///
/// A mark that has no place is left out. The digit before it is left out too, or 87.9 would read as 879. In
/// the last cell it stays, because no digit follows it there.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_part(Store& store, Cells cells, const text_style& text,
                                                 ptrdiff_t start) {
    styled_reader<Cells> reader{cells, text};
    for (; start < 0; ++start) {
        reader.take();
    }
    status result = status::ok;
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        symbol wanted = start-- > 0 ? symbol{} : reader.take();
        const bool cut_off_here = cell + 1 == cells.end() && !reader.at_end();
        const bool loses_mark = !cut_off_here && !cells.shows_marks(cell, wanted.marks);
        if (loses_mark) {
            result = status::not_showable;
        }
        if (wanted.glyph == no_glyph || (loses_mark && is_digit_glyph(wanted.glyph))) {
            wanted = {};
            result = status::not_showable;
        }
        const missing lacking = cells.show(store, cell, cells.character(wanted.glyph), wanted.marks);
        if (includes(lacking, missing::glyph) && wanted.glyph != space_glyph) {
            cells.show(store, cell, cells.character(space_glyph), mark_set::none);
            result = status::not_showable;
        }
    }
    return result;
}

/// Shows an `sf::text`. If it is too long or cannot be shown, the field shows dashes, unless it is `clipped`.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_styled_text(Store& store, Cells cells, const text_style& text) {
    const size_t width = width_of(cells, text);
    const auto indent = static_cast<ptrdiff_t>(indent_for(text.where, width, cells.size()));
    status result = write_part(store, cells, text, indent);
    // If both things are wrong, clipped text reports its length, and other text reports its character.
    if (width > cells.size() && (text.clipped || result == status::ok)) {
        result = status::overflow;
    }
    return result == status::ok || text.clipped ? result : write_dashes(store, cells, result);
}

} // namespace segframe::detail
