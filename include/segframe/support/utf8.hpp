// The one UTF-8 decoder, for glass tables, fonts, printed text and the host.
#pragma once

#include "traits.hpp"

namespace segframe::detail {

/// One character, or a byte that starts none.
struct utf8_character {
    uint32_t code = 0; ///< the Unicode code point
    size_t size = 0;   ///< in bytes; 0 if the bytes are not well-formed UTF-8
};

/// True for the second, third or fourth byte of a character.
constexpr bool continues_character(char byte) { return (static_cast<uint8_t>(byte) & 0xC0) == 0x80; }

/// The size in bytes of the character that starts with this byte, which is not ASCII. It is 0 if no
/// character starts so.
constexpr size_t size_after_lead_byte(uint32_t lead) {
    if (lead < 0xC2 || lead > 0xF4) {
        return 0;
    }
    if (lead < 0xE0) {
        return 2;
    }
    return lead < 0xF0 ? 3 : 4;
}

/// Decodes the character that `byte_at(0)` starts. It stops reading at the first byte that does not belong to
/// the character, so it never reads past the NUL at the end of a text.
template <class ByteAt> constexpr utf8_character decode_utf8_with(ByteAt byte_at) {
    uint32_t code = static_cast<uint8_t>(byte_at(size_t{0}));
    if (code < 0x80) {
        return {code, 1};
    }
    const size_t size = size_after_lead_byte(code);
    if (size == 0) {
        return {};
    }
    code &= 0x7FU >> size; // drops the leading ones, which give the size
    for (size_t index = 1; index < size; ++index) {
        const char next = byte_at(index);
        if (!continues_character(next)) {
            return {};
        }
        code = code << 6 | (static_cast<uint8_t>(next) & 0x3FU);
    }
    const bool overlong = (size == 3 && code < 0x800) || (size == 4 && code < 0x1'0000);
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    const bool beyond_unicode = code > 0x10'FFFF;
    if (overlong || surrogate || beyond_unicode) {
        return {};
    }
    return {code, size};
}

/// Decodes the first character in the `size` bytes at `text`. An empty text gives a result of size 0.
constexpr utf8_character decode_utf8(const char* text, size_t size) {
    if (size == 0) {
        return {};
    }
    return decode_utf8_with([text, size](size_t index) { return index < size ? text[index] : '\0'; });
}

} // namespace segframe::detail
