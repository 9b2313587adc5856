// Text as content, and reading it as the symbols that cells show.
#pragma once

#include "../glass/font.hpp"

namespace segframe {

enum class align : uint8_t { left, centre, right };

namespace detail {

/// A C string, read without first finding its length.
struct terminated_chars {
    const char* next;

    SEGFRAME_INLINE constexpr char peek() const { return *next; }
    SEGFRAME_INLINE constexpr void skip() { ++next; }
};

/// Reads as a NUL from its end on.
struct counted_chars {
    const char* next;
    size_t left;

    constexpr char peek() const { return left == 0 ? '\0' : *next; }
    constexpr void skip() {
        ++next;
        --left;
    }
};

/// What one cell shows.
struct symbol {
    unsigned glyph = space_glyph;
    bool point = false;
    bool colon = false;
};

/// The degree sign in UTF-8 or Latin-1 is the one glyph beyond ASCII.
template <class Chars> SEGFRAME_INLINE constexpr unsigned take_wide_glyph(char lead, Chars& chars) {
    if (lead == '\xC2' && chars.peek() == degree_sign) {
        chars.skip();
        return degree_glyph;
    }
    if (lead == degree_sign) {
        return degree_glyph;
    }
    // Only counted text is read on past a character that cannot be shown.
    while (same<Chars, counted_chars> && (static_cast<uint8_t>(chars.peek()) & 0xC0) == 0x80) {
        chars.skip();
    }
    return no_glyph;
}

/// Takes a character with the point and colon that follow it. A mark with no character before it gets a
/// blank. In a field with no such mark anywhere, it is a character like any other.
template <class Cells, class Chars>
SEGFRAME_INLINE constexpr symbol take_symbol(const Cells& cells, Chars& chars) {
    symbol found;
    const char lead = chars.peek();
    if (!(cells.has_points() && lead == '.') && !(cells.has_colons() && lead == ':')) {
        chars.skip();
        found.glyph = static_cast<uint8_t>(lead) - unsigned{' '};
        if (found.glyph >= degree_glyph) {
            found.glyph = take_wide_glyph(lead, chars);
        }
    }
    if (cells.has_points() && chars.peek() == '.') {
        found.point = true;
        chars.skip();
    }
    if (cells.has_colons() && chars.peek() == ':') {
        found.colon = true;
        chars.skip();
    }
    return found;
}

template <class Cells, class Chars> constexpr size_t width_of(const Cells& cells, Chars chars) {
    size_t width = 0;
    for (; chars.peek() != '\0'; ++width) {
        take_symbol(cells, chars);
    }
    return width;
}

constexpr size_t indent_for(align where, size_t width, size_t room) {
    const size_t spare = width < room ? room - width : 0;
    return where == align::left ? 0 : where == align::centre ? spare / 2 : spare;
}

struct text_style {
    counted_chars chars;
    segframe::align where = segframe::align::left;
    bool clipped = false;
};

} // namespace detail

/// Text with options. A plain string needs none of this: it is left-aligned, and shown whole or not at all.
/// The characters are not copied.
class text {
  public:
    constexpr explicit text(const char* characters, size_t size = ~size_t{0})
        : state_{{characters, characters == nullptr ? 0 : size}} {}

    [[nodiscard]] constexpr text align(segframe::align where) const {
        text changed = *this;
        changed.state_.where = where;
        return changed;
    }

    /// Shows what it can instead of dashes: the end is cut off, and a cell that cannot show its
    /// character is blank. The result still says so.
    [[nodiscard]] constexpr text clipped() const {
        text changed = *this;
        changed.state_.clipped = true;
        return changed;
    }

  private:
    friend detail::access;
    detail::text_style state_;
};

} // namespace segframe
