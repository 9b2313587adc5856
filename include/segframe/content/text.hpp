// Text as content, and reading it as the symbols that cells show.
#pragma once

#include "../diagnostics/warning.hpp"
#include "../diagnostics/wrong_arguments.hpp"
#include "characters.hpp"

namespace segframe {

enum class align : uint8_t { left, centre, right };

namespace detail {

/// What one cell shows.
struct symbol {
    unsigned glyph = space_glyph;
    bool point = false;
    bool colon = false;
};

/// A character beyond ASCII, for a font that has some.
template <class Cells, class Chars> constexpr unsigned take_extra_glyph(Cells cells, Chars& chars) {
    uint32_t bytes = 0;
    do {
        bytes = bytes << 8 | static_cast<uint8_t>(chars.peek());
        chars.skip();
    } while (continues_character(chars.peek()));
    for (unsigned index = 0; index < cells.extra_count(); ++index) {
        if (cells.extra(index) == bytes) {
            return glyph_count + index;
        }
    }
    return bytes == 0xC2B0 || bytes == 0xB0 ? degree_glyph : no_glyph;
}

/// Every font has the degree sign, in UTF-8 or Latin-1.
template <class Cells, class Chars> SEGFRAME_INLINE constexpr unsigned take_glyph(Cells cells, Chars& chars) {
    unsigned glyph = static_cast<uint8_t>(chars.peek()) - unsigned{' '};
    if (glyph >= degree_glyph) {
        if (cells.extra_count() != 0) {
            return take_extra_glyph(cells, chars);
        }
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
    return {starts_with_mark(cells, chars) ? space_glyph : take_glyph(cells, chars), take_point(cells, chars),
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

SEGFRAME_WRONG_ARGUMENT(align, "name the side: sf::align::left, centre or right");

struct text_style {
    counted_chars chars;
    segframe::align where = segframe::align::left;
    bool clipped = false;
};

} // namespace detail

/// Text with options. A plain string needs none of this: it is left-aligned, and shown whole or not at all.
/// The characters are not copied, so they must outlive it. An array is read no further than its end.
class text {
  public:
    template <class Chars,
              detail::enable_if_t<detail::is_convertible_v<const Chars, const char*>, bool> = true>
    constexpr explicit text(const Chars& characters, size_t size = ~size_t{0}) : state_{{characters, size}} {
        if constexpr (detail::array_size<Chars> != 0) {
            state_.chars.left = detail::smaller(size, detail::array_size<Chars>);
        } else if (state_.chars.next == nullptr) {
            state_.chars.left = 0;
        }
    }

    template <size_t Size>
    constexpr explicit text(const char (&&characters)[Size], size_t size = Size) : text{characters, size} {
        static_assert(detail::warns_if<fault::kept_temporary, true, detail::constant<Size>>());
    }

    template <class Other, detail::unless<Other, const char*> = true, class... None>
    constexpr explicit text(const Other& /*characters*/, None... /*none*/) : state_{} {
        static_assert(detail::always_false<Other>,
                      "segframe: sf::text takes characters in RAM: for a string object, write "
                      "sf::text{string.c_str()}; for a number, sf::number(value)");
    }

    template <class Given, detail::unless<Given, segframe::align> = true>
    detail::ask_for<segframe::align, Given, text> align(Given) const;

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
