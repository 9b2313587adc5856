// Text as content.
#pragma once

#include "../diagnostics/warning.hpp"
#include "../diagnostics/wrong_arguments.hpp"
#include "unaccented.hpp"

namespace segframe {

/// Where text or a number stands in a field that is wider than it. If `centre` leaves an odd number of blank
/// cells, the extra one is on the right.
enum class align : uint8_t { left, centre, right };

namespace detail {

/// How many blank cells go before content of this width.
constexpr size_t indent_for(align where, size_t width, size_t room) {
    const size_t spare = width < room ? room - width : 0;
    if (where == align::left) {
        return 0;
    }
    return where == align::centre ? spare / 2 : spare;
}

SEGFRAME_WRONG_ARGUMENT(align, "name the side: sf::align::left, centre or right");

/// The characters and options of an `sf::text`.
struct text_style {
    counted_chars chars;
    segframe::align where = segframe::align::left;
    bool clipped = false;
    bool unaccented = false;
    /// If `unaccented`, this is `take_plain_spelling`. Through a pointer, only a program that asks for it
    /// links its tables.
    bool (*take_spelling)(counted_chars&, uint32_t&) = nullptr;
};

} // namespace detail

/// Text with options. A plain string needs none of this: it is left-aligned, and shown whole or not at all.
/// The characters are not copied, so they must outlive it. An array is read no further than its end.
class text {
  public:
    /// Takes a C string or an array. It ends at a terminator, or after `size` bytes. A null pointer is empty
    /// text.
    template <class Chars,
              detail::enable_if_t<detail::is_convertible_v<const Chars, const char*>, bool> = true>
    constexpr explicit text(const Chars& characters, size_t size = detail::up_to_terminator)
        : state_{{characters, size}} {
        if constexpr (detail::array_size<Chars> != 0) {
            state_.chars.size = detail::smaller(size, detail::array_size<Chars>);
        } else if (state_.chars.data == nullptr) {
            state_.chars.size = 0;
        }
    }

    /// Warns of a temporary array, which is gone before its characters are read.
    template <size_t Size>
    constexpr explicit text(const char (&&characters)[Size], size_t size = Size) : text{characters, size} {
        static_assert(detail::warns_if<fault::kept_temporary, true, detail::constant<Size>>());
    }

    /// Takes a `std::string_view`, a `std::string`, or anything else that has `data()` and `size()`.
    template <class Range, detail::enable_if_t<detail::is_text_range<Range>, bool> = true>
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the size goes with it
    constexpr explicit text(const Range& characters) : state_{{characters.data(), characters.size()}} {}

    /// Takes a temporary string view. Warns of a temporary string, which is gone before its characters are
    /// read.
    template <class Range, detail::enable_if_t<detail::is_text_range<Range>, bool> = true>
    constexpr explicit text(const Range&& characters) : text{characters} {
        static_assert(detail::warns_if<fault::kept_temporary, !detail::is_view<Range>, Range>());
    }

    /// Catches anything that is not characters in RAM, and says what to write.
    template <class Other, class... None,
              detail::enable_if_t<!detail::is_convertible_v<const Other, const char*> &&
                                      (!detail::is_text_range<Other> || sizeof...(None) != 0),
                                  bool> = true>
    constexpr explicit text(const Other& /*characters*/, None... /*none*/) : state_{} {
        static_assert(
            detail::always_false<Other>,
            "segframe: sf::text takes characters in RAM: a pointer, an array or a string view. For another "
            "string object, write sf::text{string.c_str()}; for a number, sf::number(value)");
    }

    /// Catches an argument that is not an `sf::align`, and says what to write.
    template <class Given, detail::unless<Given, segframe::align> = true>
    detail::ask_for<segframe::align, Given, text> align(Given) const;

    /// Puts the text on the left, in the centre or on the right of its field. It is on the left by default.
    [[nodiscard]] constexpr text align(segframe::align where) const {
        text changed = *this;
        changed.state_.where = where;
        return changed;
    }

    /// Shows what it can instead of dashes: the end is cut off, and a cell that cannot show its character is
    /// blank. `print` still returns `overflow` or `not_showable`.
    [[nodiscard]] constexpr text clipped() const {
        text changed = *this;
        changed.state_.clipped = true;
        return changed;
    }

    /// Shows "Motörhead" as "Motorhead", and "ß" as "ss". It covers the letters of Latin-1 and Latin
    /// Extended-A, and typographic quotes and dashes, in UTF-8. A character that has a glyph in the font
    /// keeps it.
    [[nodiscard]] constexpr text unaccented() const {
        text changed = *this;
        changed.state_.unaccented = true;
        changed.state_.take_spelling = detail::take_plain_spelling;
        return changed;
    }

  private:
    friend detail::access;
    detail::text_style state_;
};

} // namespace segframe
