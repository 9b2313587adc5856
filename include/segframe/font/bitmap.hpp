// A picture for one dot cell.
#pragma once

#include "../support/units.hpp"

namespace segframe {
namespace detail {

/// The most columns, and the most rows, that one cell can have.
inline constexpr unsigned most_dots_a_side = 8;

/// The dots of a cell. A picture with no columns stands for a bad one, and fits no cell.
struct dot_picture {
    /// A byte for each column from the left, with the top row in its lowest bit.
    uint8_t bits[most_dots_a_side];
    uint8_t columns;
    uint8_t rows;

    constexpr bool at(unsigned column, unsigned row) const { return (bits[column] >> row & 1) != 0; }
    constexpr void set(unsigned column, unsigned row) { bits[column] |= static_cast<uint8_t>(1U << row); }

    /// Makes this a bad picture, which fits no cell.
    constexpr void spoil() { columns = 0; }

    /// False for a bad picture, whatever size is wanted.
    constexpr bool has_size(unsigned wanted_columns, unsigned wanted_rows) const {
        return columns != 0 && columns == wanted_columns && rows == wanted_rows;
    }

    constexpr bool is_blank() const {
        unsigned any = 0;
        for (const uint8_t column : bits) {
            any |= column;
        }
        return any == 0;
    }

    friend constexpr bool operator==(const dot_picture& left, const dot_picture& right) {
        bool equal = left.columns == right.columns && left.rows == right.rows;
        for (unsigned column = 0; column < most_dots_a_side; ++column) {
            equal = equal && left.bits[column] == right.bits[column];
        }
        return equal;
    }
};

constexpr dot_picture blank_picture(unsigned columns, unsigned rows) {
    return {{}, static_cast<uint8_t>(columns), static_cast<uint8_t>(rows)};
}

// Not constexpr: a constant expression that reaches it fails, with its name in the message.
inline void a_bitmap_row_holds_only_hash_dot_or_space() {}

} // namespace detail

/// A picture for a dot cell, of up to 8 by 8 dots. `print` shows it in every cell of a field, and
/// `font::glyph` makes it a character. If its size is not the cell's, `print` changes nothing and returns
/// `out_of_range`.
class bitmap {
  public:
    /// Takes one string for each row, from the top: `bitmap{".#.", "###"}`. A '#' is a lit dot, and a '.' or
    /// a space is a dark one. Rows of different lengths do not compile. Any other character is a compile
    /// error in a constant; at run time, `print` returns `out_of_range` for the bitmap.
    template <size_t First, size_t... More>
    constexpr bitmap(const char (&top)[First], const char (&... others)[More])
        : state_{detail::blank_picture(First - 1, 1 + sizeof...(More))} {
        static_assert(((More == First) && ...),
                      "segframe: the rows of a bitmap must all have the same length");
        static_assert(First > 1 && First - 1 <= detail::most_dots_a_side &&
                          sizeof...(More) < detail::most_dots_a_side,
                      "segframe: a bitmap has 1 to 8 columns and 1 to 8 rows");
        const char* const rows[] = {top, others...};
        for (unsigned row = 0; row <= sizeof...(More); ++row) {
            for (unsigned column = 0; column + 1 < First; ++column) {
                read_dot(column, row, rows[row][column]);
            }
        }
    }

    /// Makes a bitmap from `count` bytes, one for each column from the left. The lowest bit is the top row.
    /// `print` returns `out_of_range` for the bitmap if `columns` is null, if a size is not from 1 to 8, or
    /// if a bit is set below the last row.
    template <class Count, class Rows>
    static constexpr bitmap from_columns(const uint8_t* columns, Count count, Rows rows) {
        const auto width = detail::saturated<unsigned, 0xFF>(count);
        const auto height = detail::saturated<unsigned, 0xFF>(rows);
        if (detail::is_null(columns) || width > detail::most_dots_a_side ||
            height > detail::most_dots_a_side) {
            return bitmap{detail::dot_picture{}};
        }
        detail::dot_picture made = detail::blank_picture(width, height);
        for (unsigned column = 0; column < width; ++column) {
            made.bits[column] = columns[column];
            if (made.bits[column] >> height != 0) {
                made.spoil();
            }
        }
        return bitmap{made};
    }

    /// Makes a bitmap from an array with a byte for each column from the left: `bitmap::from_columns({0x7F,
    /// 0x3E, 0x1C, 0x08, 0x00}, 7)`. The lowest bit is the top row. `print` returns `out_of_range` for the
    /// bitmap if a size is not from 1 to 8, or if a bit is set below the last row.
    template <size_t Count, class Rows>
    static constexpr bitmap from_columns(const uint8_t (&columns)[Count], Rows rows) {
        return from_columns(columns, Count, rows);
    }

  private:
    friend detail::access;

    constexpr explicit bitmap(const detail::dot_picture& picture) : state_{picture} {}

    constexpr void read_dot(unsigned column, unsigned row, char letter) {
        if (letter == '#') {
            state_.set(column, row);
        } else if (letter != '.' && letter != ' ') {
            detail::a_bitmap_row_holds_only_hash_dot_or_space();
            state_.spoil();
        }
    }

    detail::dot_picture state_;
};

} // namespace segframe
