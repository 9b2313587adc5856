// Writes a number into any cells, with no buffer.
//
// `write_digits` does the writing for every style. It goes from the right:
// 1. It takes the sign from the value.
// 2. It takes one digit for each cell, until the value is used up and the least number of digits is there. A
// digit
//    that comes before the places also gets the point or colon. In a field that has no such mark, the mark
//    takes a cell of its own, as it does in text.
// 3. It blanks the remaining cells. The first of them that can show a dash gets the minus sign.
// If the cells run out, or one cannot show its digit or mark, the whole field shows dashes instead.
//
// Other options are steps before that one. Padding raises the least number of digits. Alignment takes cells
// from the right end of the field. A program links only the steps that it uses.
#pragma once

#include "cells_contract.hpp"
#include "digits.hpp"

namespace segframe::detail {

/// Shows the number on the right, or dashes. A digit that its cell cannot show, as a 2 on a half digit, is an
/// overflow.
template <unsigned Base, class Store, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr status write_digits(Store& store, Cells cells, Unsigned value,
                                                   digit_format format) {
    filler next = take_sign(value, format) ? filler::dash : filler::blank;
    uint32_t marks_due = format.marks();
    auto cell = cells.end();
    auto last_due = cell - static_cast<int>(format.least_digits());
    missing lacking = missing::nothing;
    do {
        if (cell == cells.begin()) {
            return write_dashes(store, cells, status::overflow);
        }
        auto mark = static_cast<mark_set>(marks_due & 3);
        marks_due >>= 2;
        if (Cells::may_give_cells_to_marks && cells.gives_a_cell_to(mark)) {
            if (cells.show(store, --cell, cells.glyph_for(mark), mark_set::none) != missing::nothing) {
                lacking = lacking | missing::mark;
            }
            if (cell == cells.begin()) {
                return write_dashes(store, cells, status::overflow);
            }
            mark = mark_set::none;
            --last_due;
        }
        lacking =
            lacking | cells.show(store, --cell, cells.template digit<Base>(take_digit<Base>(value)), mark);
    } while ((value | marks_due) != 0 || cell > last_due);

    while (cell != cells.begin()) {
        if (cells.show(store, --cell, cells.glyph_for(next), mark_set::none) == missing::nothing) {
            next = filler::blank;
        }
    }
    if (next == filler::dash || includes(lacking, missing::glyph)) {
        return write_dashes(store, cells, status::overflow);
    }
    return lacking == missing::nothing ? status::ok : write_dashes(store, cells, status::not_showable);
}

/// How many of the number's marks take a cell of their own.
template <class Cells> SEGFRAME_INLINE constexpr unsigned cells_for_marks(Cells cells, digit_format format) {
    unsigned count = 0;
    for (uint32_t marks_left = format.marks(); Cells::may_give_cells_to_marks && marks_left != 0;
         marks_left >>= 2) {
        count += cells.gives_a_cell_to(static_cast<mark_set>(marks_left & 3)) ? 1U : 0U;
    }
    return count;
}

/// How many digits fill the cells. A half digit has no zero, so padding starts after it. The minus sign needs
/// a cell before the padding that can show a dash.
template <class Cells> SEGFRAME_INLINE constexpr int digits_that_fill(Cells cells, bool negative) {
    auto first = cells.begin() + (negative ? 1 : 0);
    while (first < cells.end() && !cells.shows_zero(first)) {
        ++first;
    }
    if (negative && !cells.shows_dash(first - 1)) {
        ++first;
    }
    return cells.end() - first;
}

/// Shows the number with leading zeros. There must be at least one cell.
template <unsigned Base, class Store, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr status write_padded(Store& store, Cells cells, Unsigned value,
                                                   digit_format format) {
    Unsigned magnitude = value;
    const int filling = digits_that_fill(cells, take_sign(magnitude, format)) -
                        static_cast<int>(cells_for_marks(cells, format));
    if (filling > 0) {
        format = format.with_least_digits(static_cast<unsigned>(filling));
    }
    return write_digits<Base>(store, cells, value, format);
}

/// The cursor after the last digit of an aligned number.
template <unsigned Base, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr int end_of_number(Cells cells, Unsigned value, digit_format format) {
    const size_t minus_width = take_sign(value, format) ? 1 : 0;
    const size_t width =
        minus_width + cells_for_marks(cells, format) +
        larger(count_digits<Base>(value), larger(format.places() + 1, format.least_digits()));
    return cells.begin() +
           static_cast<int>(smaller(cells.size(), indent_for(format.where(), width, cells.size()) + width));
}

template <unsigned Base, class Store, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr status write_aligned(Store& store, Cells cells, Unsigned value,
                                                    digit_format format) {
    const auto end = end_of_number<Base>(cells, value, format);
    const status result = write_digits<Base>(store, cells.part(cells.begin(), end), value, format);
    return write_everywhere(store, cells.part(end, cells.end()), result,
                            result == status::ok ? filler::blank : filler::dash);
}

template <class Store, class Cells, class Unsigned>
using number_writer = status (*)(Store&, Cells, Unsigned, digit_format);

template <unsigned Base, class Store, class Cells, class Unsigned>
SEGFRAME_INLINE constexpr number_writer<Store, Cells, Unsigned> writer_in_base(digit_format format) {
    if (format.has(digit_format::zero_padded)) {
        return write_padded<Base, Store, Cells, Unsigned>;
    }
    if (format.has(digit_format::left | digit_format::centred)) {
        return write_aligned<Base, Store, Cells, Unsigned>;
    }
    return write_digits<Base, Store, Cells, Unsigned>;
}

/// The first step for a number with these options. They are usually constants, and then no other step is
/// linked.
template <class Store, class Cells, class Unsigned>
SEGFRAME_INLINE constexpr number_writer<Store, Cells, Unsigned> writer_for(digit_format format) {
    return format.has(digit_format::hex) ? writer_in_base<16, Store, Cells, Unsigned>(format)
                                         : writer_in_base<10, Store, Cells, Unsigned>(format);
}

template <class Store, class Cells>
SEGFRAME_INLINE constexpr status write_number(Store& store, Cells cells, uint32_t value,
                                              digit_format format) {
    return writer_for<Store, Cells, uint32_t>(format)(store, cells, value, format);
}

/// A short field cannot show a value that needs more than 32 bits, so it uses the 32-bit writer.
template <class Store, class Cells>
SEGFRAME_INLINE constexpr status write_number(Store& store, Cells cells, uint64_t value,
                                              digit_format format) {
    const size_t digits_in_31_bits = format.has(digit_format::hex) ? 7 : 9;
    if (cells.size() <= digits_in_31_bits) {
        return write_number(store, cells, clamped_to_32_bits(value, format), format);
    }
    return writer_for<Store, Cells, uint64_t>(format)(store, cells, value, format);
}

} // namespace segframe::detail
