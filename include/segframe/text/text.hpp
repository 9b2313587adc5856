// Text as content, and reading it as the symbols that cells show.
#pragma once

#include "../glass/font.hpp"
#include "../support/flash.hpp"

namespace segframe {

enum class align : uint8_t { left, centre, right };

namespace detail {

/// A C string, read without first finding its length.
struct terminated_chars {
    const char* next;

    SEGFRAME_INLINE constexpr char peek() const { return *next; }
    SEGFRAME_INLINE constexpr void skip() { ++next; }

    /// It is never read on past a character that cannot be shown.
    static constexpr void skip_character(bool /*begun*/) {}

    SEGFRAME_INLINE constexpr void finish() {
        if constexpr (flash_is_apart) { // where "" would take RAM
            while (*next != '\0') {
                ++next;
            }
        } else {
            next = "";
        }
    }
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
    constexpr void finish() { left = 0; }

    constexpr void skip_character(bool begun) {
        if (!begun) {
            skip();
        }
        while ((static_cast<uint8_t>(peek()) & 0xC0) == 0x80) {
            skip();
        }
    }
};

/// What one cell shows.
struct symbol {
    unsigned glyph = space_glyph;
    bool point = false;
    bool colon = false;
};

/// The degree sign in UTF-8 or Latin-1 is the one glyph beyond ASCII.
template <class Chars> SEGFRAME_INLINE constexpr unsigned take_glyph(Chars& chars) {
    unsigned glyph = static_cast<uint8_t>(chars.peek()) - unsigned{' '};
    if (glyph >= degree_glyph) {
        const bool two_bytes = chars.peek() == '\xC2';
        if (two_bytes) {
            chars.skip();
        }
        if (chars.peek() != degree_sign) {
            chars.skip_character(two_bytes);
            return no_glyph;
        }
        glyph = degree_glyph;
    }
    chars.skip();
    return glyph;
}

// In a field with no such mark anywhere, a point or colon is a character like any other.
template <class Cells, class Chars>
SEGFRAME_INLINE constexpr bool starts_with_mark(Cells cells, Chars chars) {
    return (chars.peek() == '.' && cells.has_points()) || (chars.peek() == ':' && cells.has_colons());
}

template <class Cells, class Chars> SEGFRAME_INLINE constexpr bool take_point(Cells cells, Chars& chars) {
    return chars.peek() == '.' && cells.has_points() && (chars.skip(), true);
}

template <class Cells, class Chars> SEGFRAME_INLINE constexpr bool take_colon(Cells cells, Chars& chars) {
    return chars.peek() == ':' && cells.has_colons() && (chars.skip(), true);
}

/// Takes a character with the point and colon that follow it. A mark with no character before it gets a
/// blank.
template <class Cells, class Chars> SEGFRAME_INLINE constexpr symbol take_symbol(Cells cells, Chars& chars) {
    return {starts_with_mark(cells, chars) ? space_glyph : take_glyph(chars), take_point(cells, chars),
            take_colon(cells, chars)};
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
