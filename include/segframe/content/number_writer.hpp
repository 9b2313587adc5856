// Writes a number into any cells, with no buffer.
//
// A number arrives as an unsigned integer and a `digit_format`. The integer has no point: 12.5 is 125, and
// the format says that a point follows the second digit from the right. A clock is a number too: 12:34 is
// 1234, with a colon.
//
// `write_digits` writes every style of number. It works from right to left, because dividing by the base
// gives the digits in that order:
//
// 1. It splits the value into a sign and a magnitude.
// 2. It shows one digit in each cell, with the point or colon that follows that digit. In a field that has no
//    such mark, the mark takes a cell of its own, as it does in text. It stops when the magnitude is used up,
//    every mark is shown, and the number has its least number of digits.
// 3. It blanks the remaining cells. The minus sign goes in the nearest of them that can show a dash, so it
//    passes over a cell that has no middle bar.
// 4. If the cells ran out, or a digit, mark or minus sign could not be shown, it replaces everything with
//    dashes. Nothing is sent before a flush, so the glass never shows the partial number.
//
// The other options are steps that run first, and then call `write_digits`. `write_padded` raises the least
// number of digits until the field is full. `write_aligned` leaves out cells at the right end of the field.
// `writer_for` chooses among the three, so that a program links only the steps that it uses.
// adapted_writer.hpp and labelled_writer.hpp add further steps in the same way.
#pragma once

#include "cells_contract.hpp"
#include "digits.hpp"

namespace segframe::detail {

/// Shows the number at the right end of the cells, or shows dashes. Returns `overflow` if it needs more
/// cells, or if a cell cannot show its digit, as a half digit cannot show a 2. Returns `not_showable` if a
/// cell lacks its point or colon.
template <unsigned Base, class Store, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr status write_digits(Store& store, Cells cells, Unsigned value,
                                                   digit_format format) {
    filler next_filler = take_sign(value, format) ? filler::dash : filler::blank;
    uint32_t marks_due = format.marks();
    auto cell = cells.end();
    auto leftmost_due = cell - static_cast<int>(format.least_digits()); // leading zeros reach this cell
    missing lacking = missing::nothing;
    do {
        if (cell == cells.begin()) {
            return write_dashes(store, cells, status::overflow);
        }
        auto mark = static_cast<mark_set>(marks_due & digit_format::one_mark_mask);
        marks_due >>= digit_format::bits_per_mark;
        if (Cells::may_give_cells_to_marks && cells.gives_a_cell_to(mark)) {
            if (cells.show(store, --cell, cells.glyph_for(mark), mark_set::none) != missing::nothing) {
                lacking = lacking | missing::mark;
            }
            if (cell == cells.begin()) {
                return write_dashes(store, cells, status::overflow);
            }
            mark = mark_set::none;
            --leftmost_due;
        }
        lacking =
            lacking | cells.show(store, --cell, cells.template digit<Base>(take_digit<Base>(value)), mark);
    } while ((value | marks_due) != 0 || cell > leftmost_due);

    // The filler stays a dash until one cell has shown it.
    while (cell != cells.begin()) {
        if (cells.show(store, --cell, cells.glyph_for(next_filler), mark_set::none) == missing::nothing) {
            next_filler = filler::blank;
        }
    }
    const bool minus_has_no_place = next_filler == filler::dash;
    if (minus_has_no_place || includes(lacking, missing::glyph)) {
        return write_dashes(store, cells, status::overflow);
    }
    return lacking == missing::nothing ? status::ok : write_dashes(store, cells, status::not_showable);
}

/// How many of the number's marks take a cell of their own.
template <class Cells> SEGFRAME_INLINE constexpr unsigned cells_for_marks(Cells cells, digit_format format) {
    unsigned count = 0;
    for (uint32_t marks_left = format.marks(); Cells::may_give_cells_to_marks && marks_left != 0;
         marks_left >>= digit_format::bits_per_mark) {
        const auto mark = static_cast<mark_set>(marks_left & digit_format::one_mark_mask);
        count += cells.gives_a_cell_to(mark) ? 1U : 0U;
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

/// The cursor after the last digit of the number, when it is aligned as its format says.
template <unsigned Base, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr int end_of_number(Cells cells, Unsigned value, digit_format format) {
    size_t width = take_sign(value, format) ? 1 : 0; // for the minus sign
    width += cells_for_marks(cells, format);
    width += larger(count_digits<Base>(value), larger(format.places() + 1, format.least_digits()));
    return cells.begin() +
           static_cast<int>(smaller(cells.size(), indent_for(format.where(), width, cells.size()) + width));
}

/// Shows the number on the left or in the centre. The cells after it are blank, or dashes if it fails.
template <unsigned Base, class Store, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr status write_aligned(Store& store, Cells cells, Unsigned value,
                                                    digit_format format) {
    const auto end = end_of_number<Base>(cells, value, format);
    const status result = write_digits<Base>(store, cells.part(cells.begin(), end), value, format);
    return write_everywhere(store, cells.part(end, cells.end()), result,
                            result == status::ok ? filler::blank : filler::dash);
}

/// A pointer to `write_digits`, or to one of the steps that run before it.
template <class Store, class Cells, class Unsigned>
using number_writer = status (*)(Store&, Cells, Unsigned, digit_format);

/// The first step for a number in this base. Padding fills the field, so it overrides alignment.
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

/// Shows a number with the options of its format, which must not be `is_bad`.
template <class Store, class Cells>
SEGFRAME_INLINE constexpr status write_number(Store& store, Cells cells, uint32_t value,
                                              digit_format format) {
    return writer_for<Store, Cells, uint32_t>(format)(store, cells, value, format);
}

/// The same for 64 bits. A short field cannot show a value that needs more than 32 bits, so it uses the
/// 32-bit writer.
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
