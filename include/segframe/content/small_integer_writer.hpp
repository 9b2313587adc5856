// The one special case among the writers: a `uint8_t` or `uint16_t` with no options, on a glass with one kind
// of digit.
//
// It needs no sign, no marks and no 32-bit arithmetic, and no cell can fail. So it takes half the time of
// `write_digits`, and much less flash on an 8-bit core. A program that also prints other numbers holds both.
#pragma once

#include "../cells/compiled_cells.hpp"
#include "cells_contract.hpp"
#include "digits.hpp"

namespace segframe::detail {

/// True for the types that `write_small_integer` takes.
template <class Type>
inline constexpr bool is_small_integer = one_of<Type, uint8_t, unsigned short, uint16_t>;

/// Shows the value on the right, or dashes. The field must run from left to right.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_small_integer(Store& store, Cells cells, fast<uint16_t> value) {
    using segments = typename Cells::segments;
    const auto next_digit = [&value] {
        return segments::only_word(Cells::template digit<10>(take_small_digit(value)));
    };
    const typename segments::row leftmost{static_cast<size_t>(cells.begin())};
    typename segments::row cell{static_cast<size_t>(cells.end())};
    // A word has one bit for each segment of a cell, so 0 is a blank. The first digit is shown even if it is
    // 0.
    for (auto word = next_digit();; word = value == 0 ? 0 : next_digit()) {
        segments::put(store, --cell, word);
        if (cell == leftmost) {
            break;
        }
    }
    if (value == 0) {
        return status::ok;
    }
    return write_dashes(store, cells, status::overflow);
}

} // namespace segframe::detail
