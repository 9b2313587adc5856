// Reads a glass that was probed bit by bit: the header BIT NAME, then rows such as D57 3A.
#pragma once

#include "row.hpp"

namespace segframe::detail {

constexpr bool is_bit_header(const table_row& row) {
    return row.size >= 2 && row.entries[0].is("BIT") && row.entries[1].is("NAME");
}

/// The number in "D57" or "57", or `not_a_number`.
constexpr unsigned display_bit_label(slice text) {
    text.drop("D");
    const unsigned number = take_number(text, largest_number_read);
    return text.size == 0 ? number : not_a_number;
}

/// Takes one row of the list. Text after the name is allowed only if the header has a heading for it.
template <class Collector>
constexpr void take_bit_row(Collector& out, const table_row& row, bool has_remarks) {
    size_t size = row.size;
    while (size > 2 && row.entries[size - 1].size == 0) {
        --size;
    }
    const slice label = size == 0 ? slice{} : row.entries[0];
    if (label.is("BIT")) {
        return; // the header again
    }
    const unsigned number = display_bit_label(label);
    if (row.error != fault::none) {
        out.add_error({row.error, row.line});
    } else if (number == not_a_number || size < 2 || (size > 2 && !has_remarks)) {
        out.add_error({fault::glass_bad_bit, row.line}, number == not_a_number ? label : slice{});
    } else {
        constexpr size_t name_column = 2;
        out.take(row.entries[1], {row.line, name_column, 0, number});
    }
}

} // namespace segframe::detail
