// The plain ASCII that stands for an accented letter, or for a typographic quote or dash.
#pragma once

#include "../support/utf8.hpp"
#include "characters.hpp"

namespace segframe::detail {

/// The two tables of `take_plain_spelling`. A character that is in `ranges` is spelled from there.
struct plain_spellings {
    /// The code points from `first` to `last` are all spelled alike. An empty spelling leaves the character
    /// out.
    struct range {
        uint16_t first;
        uint16_t last;
        char letters[4];
    };

    // clang-format off
    SEGFRAME_IN_FLASH static constexpr range ranges[] = {
        {0x00A0, 0x00A0, " "},  {0x00A1, 0x00A1, "!"},  {0x00AA, 0x00AA, "a"},  {0x00AB, 0x00AB, "\""},
        {0x00AD, 0x00AD, ""},   {0x00B4, 0x00B4, "'"},  {0x00B5, 0x00B5, "u"},  {0x00BA, 0x00BA, "o"},
        {0x00BB, 0x00BB, "\""}, {0x00BF, 0x00BF, "?"},  {0x00C6, 0x00C6, "AE"}, {0x00DE, 0x00DE, "Th"},
        {0x00DF, 0x00DF, "ss"}, {0x00E6, 0x00E6, "ae"}, {0x00FE, 0x00FE, "th"}, {0x0132, 0x0132, "IJ"},
        {0x0133, 0x0133, "ij"}, {0x0152, 0x0152, "OE"}, {0x0153, 0x0153, "oe"},
        {0x0300, 0x036F, ""},   // accents that follow their letter
        {0x2010, 0x2015, "-"},  {0x2018, 0x201B, "'"},  {0x201C, 0x201F, "\""}, {0x2026, 0x2026, "..."},
        {0x2039, 0x2039, "<"},  {0x203A, 0x203A, ">"},  {0x2212, 0x2212, "-"}};

    static constexpr uint32_t first_letter = 0xC0;

    /// One letter for each code point from `first_letter`, 16 in each string. A * is in `ranges` instead.
    SEGFRAME_IN_FLASH static constexpr char letters[] =
        "AAAAAA*CEEEEIIII" "DNOOOOOxOUUUUY**" "aaaaaa*ceeeeiiii" "dnooooo/ouuuuy*y"  // Latin-1
        "AaAaAaCcCcCcCcDd" "DdEeEeEeEeEeGgGg" "GgGgHhHhIiIiIiIi" "Ii**JjKkkLlLlLlL"  // Latin Extended-A
        "lLlNnNnNnnNnOoOo" "Oo**RrRrRrSsSsSs" "SsTtTtTtUuUuUuUu" "UuUuWwYyYZzZzZzs";
    // clang-format on
};

/// If the next character has a plain spelling, takes the character and returns true. The spelling goes into
/// `spelling`, with its first letter in the lowest byte.
SEGFRAME_OUT_OF_LINE constexpr bool take_plain_spelling(counted_chars& chars, uint32_t& spelling) {
    const utf8_character next = decode_utf8(chars.data, chars.size);
    bool found = false;
    if (next.code - plain_spellings::first_letter < sizeof(plain_spellings::letters) - 1) {
        spelling =
            static_cast<uint8_t>(load(plain_spellings::letters[next.code - plain_spellings::first_letter]));
        found = true;
    }
    for (const plain_spellings::range& each : plain_spellings::ranges) {
        if (next.code >= load(each.first) && next.code <= load(each.last)) {
            spelling = 0;
            for (size_t index = 3; index-- != 0;) {
                spelling = spelling << 8 | static_cast<uint8_t>(load(each.letters[index]));
            }
            found = true;
        }
    }
    if (found) {
        chars = {chars.data + next.size, chars.size - next.size};
    }
    return found;
}

} // namespace segframe::detail
