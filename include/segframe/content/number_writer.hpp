// Writes a number into any cells, from the right, with no buffer and no division routine.
#pragma once

#include "digit_format.hpp"
#include "text_writer.hpp"

namespace segframe::detail {

/// Divides by ten, and returns the remainder. `Unsigned` is the range of the value; it is held in the core's
/// own width.
template <class Unsigned> SEGFRAME_INLINE constexpr unsigned take_decimal(fast<Unsigned>& value) {
    fast<Unsigned> tenth = 0;
    if constexpr (sizeof(Unsigned) <= 2) {
        tenth = static_cast<fast<Unsigned>>(uint32_t{value} * 52429U >> 19); // 2^19 / 10, exact up to 81919
    } else {
        // Multiply by 0.8, which is 0.110011... in binary, and divide by 8. That may fall one short.
        tenth = (value >> 1) + (value >> 2);
        tenth += tenth >> 4;
        tenth += tenth >> 8;
        tenth += tenth >> 16;
        if constexpr (sizeof(Unsigned) > 4) {
            tenth += tenth >> 32;
        }
        tenth >>= 3;
    }
    auto digit = static_cast<unsigned>(value - tenth * 10);
    if (sizeof(Unsigned) > 2 && digit > 9) {
        digit -= 10;
        ++tenth;
    }
    value = tenth;
    return digit;
}

template <class Unsigned> SEGFRAME_INLINE constexpr unsigned take_digit(fast<Unsigned>& value, bool hex) {
    if (!hex) {
        return take_decimal<Unsigned>(value);
    }
    const auto digit = static_cast<unsigned>(value & 0xF);
    value >>= 4;
    return digit;
}

/// Leaves the magnitude, and returns whether there was a sign. The most negative value is safe, as it is
/// negated unsigned.
template <class Unsigned> SEGFRAME_INLINE constexpr bool take_sign(fast<Unsigned>& value, bool has_sign) {
    const bool negative = has_sign && value >> (8 * sizeof(Unsigned) - 1) != 0;
    value = negative ? static_cast<Unsigned>(Unsigned{0} - value) : value;
    return negative;
}

/// The whole number, or dashes. A digit that its cell cannot show, as a 2 on a half digit, is an overflow.
template <class Unsigned, class Cells, class Store, class Format>
SEGFRAME_INLINE constexpr status write_number(Cells cells, Store& store, fast<Unsigned> value,
                                              Format format) {
    bool negative = take_sign<Unsigned>(value, format.has(number_style::has_sign));
    if constexpr (is_same_v<Format, adapted_format>) {
        negative = format.negative;
    }
    int digits_due = format.least_digits();
    auto cell = cells.end() - format.blanks_after();
    for (status failure = status::ok;; cell = cells.end()) {
        status found = status::ok;
        do {
            --cell;
            typename Cells::bits lit = 0;
            if (value != 0 || digits_due > 0) {
                --digits_due;
                const bool leading_zero = value == 0 && digits_due == 0;
                lit = cells.template digit<Format::base>(
                    cell, take_digit<Unsigned>(value, format.has(number_style::hex)));
                if (leading_zero && drops_zero(format) && (lit == 0 || (negative && cell == cells.begin()))) {
                    lit = negative ? cells.dash(cell) : 0;
                    negative = negative && lit == 0;
                } else if (!Cells::template shows_every_digit<Format::base> && lit == 0) {
                    value = 1;
                    break;
                }
                if (format.marks(format.least_digits() - 1 - digits_due, digits_due)) {
                    const auto mark = format.has(number_style::clock) ? cells.colon(cell) : cells.point(cell);
                    found = mark == 0 ? status::not_showable : found;
                    lit |= mark;
                }
            } else if (negative || failure != status::ok) {
                lit = cells.dash(cell);
                negative =
                    negative && lit == 0; // past a half digit without a bar, the sign tries the next cell
            }
            cells.put(store, cell, lit);
        } while (cell != cells.begin());
        if (value != 0 || negative || digits_due > 0) {
            found = status::overflow;
        }
        if (found == status::ok) {
            return failure;
        }
        if constexpr (!Cells::dashes_in_loop) {
            return write_dashes(cells, store, found);
        }
        failure = found;
        value = 0;
        digits_due = 0;
        negative = false;
    }
}

template <class Unsigned, bool Signed, class Cells, class Store>
constexpr status write_integer(Cells cells, Store& store, fast<Unsigned> value) {
    return write_number<Unsigned>(cells, store, value, plain_format<Signed>{});
}

template <class Unsigned, class Cells, class Store, class Format>
constexpr status write_laid_out(Cells cells, Store& store, fast<Unsigned> value, Format format) {
    return write_number<Unsigned>(cells, store, value, format);
}

template <class Cells> constexpr size_t padded_width(Cells cells, size_t sign) {
    size_t first = sign; // a half digit has no zero, so padding starts after it
    while (first < cells.size() && cells.template digit<digit_format::base>(cells.begin() + first, 0) == 0) {
        ++first;
    }
    if (sign != 0 && first < cells.size() && cells.dash(cells.begin() + (first - 1)) == 0) {
        ++first;
    }
    return cells.size() - first;
}

/// Blanks the cells after the number, and says where the rest goes.
template <class Unsigned, class Cells, class Store>
SEGFRAME_INLINE constexpr digit_format make_room(Cells cells, Store& store, fast<Unsigned> magnitude,
                                                 bool negative, number_style style) {
    const size_t sign = negative ? 1 : 0;
    const size_t least_digits = style.places() + 1;
    size_t zeros = 0;
    size_t end = cells.size();
    if (style.has(number_style::zero_padded)) {
        zeros = larger(least_digits, padded_width(cells, sign)) - least_digits;
    } else {
        size_t width = 0;
        for (; magnitude != 0; ++width) {
            take_digit<Unsigned>(magnitude, style.has(number_style::hex));
        }
        width = larger(width, least_digits) + sign;
        end = smaller(end, indent_for(style.where(), width, end) + width);
    }
    write_blank(cells, store, end);
    return digit_format{style, zeros, cells.size() - end};
}

/// Padding and alignment are apart from the writer, so that a program without them leaves them out.
template <class Unsigned, class Cells, class Store>
constexpr status write_placed(Cells cells, Store& store, fast<Unsigned> value, number_style style) {
    fast<Unsigned> magnitude = value;
    const bool negative = take_sign<Unsigned>(magnitude, style.has(number_style::has_sign));
    return write_laid_out<Unsigned>(cells, store, value,
                                    make_room<Unsigned>(cells, store, magnitude, negative, style));
}

/// Where the style is a constant, as it usually is, only one call is left of this.
template <class Cells, class Store, class Unsigned>
SEGFRAME_INLINE constexpr status write_parts(Cells cells, Store& store, number_parts<Unsigned> parts) {
    const number_style style = parts.style;
    if (style.has(number_style::refused)) {
        return status::out_of_range;
    }
    if (style.has(number_style::overflowed)) {
        return write_dashes(cells, store, status::overflow);
    }
    if (style.has(number_style::zero_padded | number_style::left | number_style::centred)) {
        return write_placed<Unsigned>(cells, store, parts.bits, style);
    }
    if (style.has(number_style::hex | number_style::clock)) {
        return write_laid_out<Unsigned>(cells, store, parts.bits, digit_format{style});
    }
    return write_laid_out<Unsigned>(cells, store, parts.bits,
                                    fixed_format{static_cast<uint8_t>(style.packed)});
}

} // namespace segframe::detail
