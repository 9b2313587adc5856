// Pieces of table text, and the look-alike characters that spreadsheets and PDFs put in them.
#pragma once

#include "../font/strokes.hpp"
#include "../support/utf8.hpp"

namespace segframe::detail {

inline constexpr uint8_t first_non_ascii = 0x80;

/// Text that lies elsewhere, as a `std::string_view` is.
struct slice {
    const char* data = "";
    size_t size = 0;

    constexpr slice from(size_t start) const { return {data + start, size - start}; }
    constexpr slice first(size_t count) const { return {data, count}; }

    /// The first position of `wanted`, or `size`.
    constexpr size_t find(char wanted) const {
        size_t index = 0;
        while (index < size && data[index] != wanted) {
            ++index;
        }
        return index;
    }

    /// If the text starts with `prefix` in any letter case, drops that and returns true. Give it in capitals.
    constexpr bool drop(const char* prefix) {
        size_t index = 0;
        for (; prefix[index] != '\0'; ++index) {
            if (index == size || to_upper(data[index]) != prefix[index]) {
                return false;
            }
        }
        data += index;
        size -= index;
        return true;
    }

    /// True if the text is `whole` in any letter case. Give it in capitals.
    constexpr bool is(const char* whole) const {
        slice rest = *this;
        return rest.drop(whole) && rest.size == 0;
    }
};

constexpr bool same_bytes(slice left, slice right) {
    bool equal = left.size == right.size;
    for (size_t index = 0; equal && index < left.size; ++index) {
        equal = left.data[index] == right.data[index];
    }
    return equal;
}

constexpr slice without_single_quotes(slice text) {
    const bool quoted = text.size > 2 && text.data[0] == '\'' && text.data[text.size - 1] == '\'';
    return quoted ? slice{text.data + 1, text.size - 2} : text;
}

/// True if the two differ at most in letter case.
constexpr bool same_name(slice left, slice right) {
    bool equal = left.size == right.size;
    for (size_t index = 0; equal && index < left.size; ++index) {
        equal = to_upper(left.data[index]) == to_upper(right.data[index]);
    }
    return equal;
}

/// The size of a leading space, counting no-break and typographic ones and the byte-order mark; or 0.
constexpr size_t space_at(slice text) {
    if (text.size == 0) {
        return 0;
    }
    const auto lead = static_cast<uint8_t>(text.data[0]);
    if (lead < first_non_ascii) {
        return lead == ' ' || lead == '\t' || lead == '\f' ? 1 : 0;
    }
    const auto [code, size] = decode_utf8(text.data, text.size);
    const bool no_break = code == 0x00A0 || code == 0x202F || code == 0x2060;
    const bool typographic = (code >= 0x2000 && code <= 0x200B) || code == 0x3000;
    const bool byte_order_mark = code == 0xFEFF;
    return no_break || typographic || byte_order_mark ? size : 0;
}

/// The size of a leading hyphen, dash or minus sign, or 0.
constexpr size_t dash_at(slice text) {
    if (text.size == 0) {
        return 0;
    }
    if (static_cast<uint8_t>(text.data[0]) < first_non_ascii) {
        return text.data[0] == '-' ? 1 : 0;
    }
    const auto [code, size] = decode_utf8(text.data, text.size);
    const bool hyphen_or_dash = code >= 0x2010 && code <= 0x2015;
    const bool minus_sign = code == 0x2212 || code == 0xFF0D;
    return hyphen_or_dash || minus_sign ? size : 0;
}

/// The text without spaces of any kind at its ends.
constexpr slice trim(slice text) {
    for (size_t space = space_at(text); space != 0; space = space_at(text)) {
        text = text.from(space);
    }
    constexpr size_t widest_space = 3; // bytes
    for (size_t width = 1; width <= widest_space && width <= text.size;) {
        if (space_at({text.data + text.size - width, width}) == width) {
            text.size -= width;
            width = 1;
        } else {
            ++width;
        }
    }
    return text;
}

inline constexpr unsigned not_a_number = 0xFFFF;

/// Beyond every display bit and every dot. Ten times this still fits an `unsigned` of 16 bits.
inline constexpr unsigned largest_number_read = 6000;

/// Takes the digits at the start, and returns their value or `not_a_number`. A larger value than `most` is
/// returned as `most`, which a later check refuses.
constexpr unsigned take_number(slice& text, unsigned most = 999) {
    unsigned number = 0;
    size_t digits = 0;
    for (; digits < text.size && is_digit(text.data[digits]); ++digits) {
        number = smaller(number * 10 + static_cast<unsigned>(text.data[digits] - '0'), most);
    }
    text = text.from(digits);
    return digits == 0 ? not_a_number : number;
}

/// The number in "COM1", "Com 1", "COM-1" or "com_1", for the prefix "COM"; or `not_a_number`.
constexpr unsigned number_after(const char* prefix, slice text) {
    if (!text.drop(prefix)) {
        return not_a_number;
    }
    if (*prefix != '\0' && text.size > 0 && !is_digit(text.data[0])) {
        text = text.from(text.data[0] == '_' ? 1 : space_at(text) + dash_at(text));
    }
    const unsigned number = take_number(text);
    return text.size == 0 ? number : not_a_number;
}

} // namespace segframe::detail
