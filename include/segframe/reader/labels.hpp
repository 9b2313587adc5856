// The ways in which a published table writes a pin or a common.
#pragma once

#include "row.hpp"

namespace segframe::detail {

/// The number of "COM3" or "SEG_3" at the start of `text`, if at most a colon or a remark in parentheses
/// follows.
constexpr unsigned number_of_word(const char* word, slice text) {
    if (!text.drop(word)) {
        return not_a_number;
    }
    if (*text.data == ' ' || *text.data == '_') {
        text = text.from(1);
    }
    const unsigned number = take_number(text);
    text = trim(text);
    const bool ends = text.size == 0 || text.is(")") || text.is(":") || *text.data == '(';
    return ends ? number : not_a_number;
}

/// A label that may have other words beside it: "LCD_COM0", "PD4 COM4", "13 (COM1)", "SEG3:", "'S3'".
constexpr pin_label loose_label(slice entry, heading kind) {
    constexpr size_t word_size = 3;
    entry = without_single_quotes(entry);
    if (const pin_label whole = label_of(entry, kind);
        whole || entry.size <= word_size || *entry.data == '[') {
        return whole;
    }
    const char* const word = kind == heading::commons ? "COM" : "SEG";
    for (size_t start = 0; start + word_size < entry.size; ++start) {
        const char before = start == 0 ? ' ' : entry.data[start - 1];
        const bool starts_word =
            before == ' ' || before == '_' || before == '(' || before == '/' || before == '-';
        if (!starts_word) {
            continue;
        }
        if (const unsigned number = number_of_word(word, entry.from(start)); number != not_a_number) {
            return {number, false};
        }
    }
    return {};
}

/// The same, or a label whose number is padded to line up with a column, as in the header "SEG   0   1   2".
constexpr pin_label padded_label(slice entry, heading kind) {
    if (const pin_label label = loose_label(entry, kind)) {
        return label;
    }
    return entry.drop(kind == heading::commons ? "COM" : "SEG") ? pin_label{number_after("", trim(entry))}
                                                                : pin_label{};
}

/// True for a corner after which plain numbers are commons: "COM", "SEG/COM", or "COM 0" with its first
/// number.
constexpr bool introduces_commons(slice entry) {
    constexpr size_t word_size = 3;
    if (entry.size >= word_size && entry.from(entry.size - word_size).is("COM")) {
        return true;
    }
    return entry.is("COM:") || entry.drop("COM ");
}

constexpr bool has_digit(slice text) {
    for (size_t index = 0; index < text.size; ++index) {
        if (is_digit(text.data[index])) {
            return true;
        }
    }
    return false;
}

} // namespace segframe::detail
