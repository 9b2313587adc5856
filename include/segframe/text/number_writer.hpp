// Writes a number into any cells, from the right, with no buffer and no division routine.
#pragma once

#include "number.hpp"
#include "text_writer.hpp"

namespace segframe::detail {

/// `Unsigned` is the range of the value; it is held in the core's own width.
template <class Unsigned> SEGFRAME_INLINE constexpr fast<Unsigned> tenth_of(fast<Unsigned> value) {
    if constexpr (sizeof(Unsigned) <= 2) {
        return static_cast<fast<Unsigned>>(uint32_t{value} * 52429U >> 19); // 2^19 / 10, exact up to 81919
    } else {
        // Multiply by 0.8, which is 0.110011... in binary, divide by 8, then mend the truncation.
        Unsigned guess = (value >> 1) + (value >> 2);
        guess += guess >> 4;
        guess += guess >> 8;
        guess += guess >> 16;
        if constexpr (sizeof(Unsigned) > 4) {
            guess += guess >> 32;
        }
        guess >>= 3;
        return guess + (value - guess * 10 > 9 ? 1 : 0);
    }
}

template <class Unsigned> SEGFRAME_INLINE constexpr unsigned take_digit(fast<Unsigned>& value, bool hex) {
    const fast<Unsigned> rest = hex ? value >> 4 : tenth_of<Unsigned>(value);
    const auto digit = static_cast<unsigned>(value - rest * (hex ? 16U : 10U));
    value = rest;
    return digit;
}

/// Where the digits end, and the fewest there must be.
struct number_layout {
    size_t end;
    size_t least_digits;
};

template <class Unsigned, class Cells, class Style>
SEGFRAME_INLINE constexpr number_layout lay_out(const Cells& cells, fast<Unsigned> magnitude, bool negative,
                                                const Style& style) {
    number_layout found{cells.size(), style.least_digits};
    if (style.zero_padded) {
        size_t first = negative ? 1 : 0; // a half digit has no zero, so padding starts after it
        while (first < cells.size() && cells.digit(first, 0) == 0) {
            ++first;
        }
        if (negative && first < cells.size() && cells.dash(first - 1) == 0) {
            ++first;
        }
        found.least_digits = larger(found.least_digits, cells.size() - first);
    } else if (style.where != align::right) {
        size_t width = 0;
        for (; magnitude != 0; ++width) {
            take_digit<Unsigned>(magnitude, style.hex);
        }
        width = larger(width, found.least_digits) + (negative ? 1 : 0);
        found.end = smaller(cells.size(), indent_for(style.where, width, cells.size()) + width);
    }
    return found;
}

/// The whole number, or dashes. A digit that its cell cannot show, as a 2 on a half digit, is an overflow.
template <class Unsigned, class Cells, class Store, class Style>
constexpr status write_number(Cells cells, Store& store, fast<Unsigned> magnitude, bool negative,
                              Style style) {
    const number_layout where = lay_out<Unsigned>(cells, magnitude, negative, style);
    if (where.least_digits > where.end) {
        return show_dashes(cells, store, status::overflow);
    }
    status result = status::ok;
    for (size_t cell = cells.size(); cell-- > 0;) {
        const size_t place = where.end - 1 - cell; // wraps for the blanks to the right
        typename Cells::bits lit = 0;
        if (cell < where.end && (magnitude != 0 || place < where.least_digits)) {
            lit = cells.digit(cell, take_digit<Unsigned>(magnitude, style.hex));
            if (lit == 0) {
                return show_dashes(cells, store, status::overflow);
            }
            const bool point = style.decimals != 0 && place == style.decimals;
            if (point || (place < 8 && (style.colons >> place & 1) != 0)) {
                const auto mark = point ? cells.point(cell) : cells.colon(cell);
                result = mark == 0 ? status::not_showable : result;
                lit |= mark;
            }
        } else if (cell < where.end && negative) {
            lit = cells.dash(cell);
            negative = lit == 0; // past a half digit without a bar, the sign tries the next cell
        }
        cells.put(store, cell, lit);
    }
    if (magnitude != 0 || negative) {
        result = status::overflow;
    }
    return result == status::ok ? result : show_dashes(cells, store, result);
}

template <class Cells, class Store, class Integer>
SEGFRAME_INLINE constexpr status write_integer(const Cells& cells, Store& store, Integer value) {
    return write_number<magnitude_for<Integer>>(cells, store, magnitude_of(value), is_negative(value),
                                                plain_style{});
}

template <class Cells, class Store, class Unsigned>
constexpr status write_parts(const Cells& cells, Store& store, const number_parts<Unsigned>& parts) {
    if (parts.verdict == status::out_of_range) {
        return parts.verdict;
    }
    if (parts.verdict != status::ok) {
        return show_dashes(cells, store, parts.verdict);
    }
    return write_number<Unsigned>(cells, store, parts.magnitude, parts.negative, parts.style);
}

} // namespace segframe::detail
