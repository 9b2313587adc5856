// The kind of a dot cell: its size, and whether its columns and rows run backwards on the wire. Cells of one
// kind share their bytes in a glyph record.
#pragma once

#include "../font/bitmap.hpp"
#include "placement.hpp"

namespace segframe::detail {

struct dot_kind {
    unsigned columns = 0;
    unsigned rows = 0;
    unsigned right_to_left = 0; ///< these two are 1 or 0
    unsigned bottom_to_top = 0;
    unsigned byte = 0; ///< of its first column, among the dot bytes of a glyph record

    /// Column `index` of a picture, counted in wire order. The dot that is sent first is the highest bit.
    constexpr uint8_t wire_column(const dot_picture& picture, unsigned index) const {
        const uint8_t bits = picture.bits[right_to_left != 0 ? columns - 1 - index : index];
        return bottom_to_top != 0 ? static_cast<uint8_t>(bits << (8 - rows)) : reversed_byte(bits);
    }
};

/// The position in the image of each dot of a cell, by column and row.
struct dot_positions {
    unsigned at[most_dots_a_side][most_dots_a_side]{};
};

constexpr dot_positions positions_of_dots(const glass_map& map, const glass_places& places, size_t cell) {
    dot_positions found;
    for (link each = map.cells[cell]; each != 0; each = map.at(each).next) {
        found.at[map.at(each).dot_column][map.at(each).dot_row] = places.at(each).position;
    }
    return found;
}

/// A direction counts as backwards only if the dots really follow each other that way. So scattered cells
/// share one kind.
constexpr dot_kind kind_of_dots(const dot_positions& dots, dot_extent size) {
    unsigned upwards = 0;
    bool columns_fall = size.columns > 1;
    for (unsigned column = 0; column < size.columns; ++column) {
        for (unsigned row = 0; row < size.rows; ++row) {
            upwards += row > 0 && dots.at[column][row] + 1 == dots.at[column][row - 1] ? 1U : 0U;
            columns_fall = columns_fall && (column == 0 || dots.at[column][row] < dots.at[column - 1][row]);
        }
    }
    const bool rows_fall = 2 * upwards > size.columns * (size.rows - 1);
    return {size.columns, size.rows, columns_fall ? 1U : 0U, rows_fall ? 1U : 0U};
}

/// The same positions, with the columns and the rows counted in wire order.
constexpr dot_positions in_wire_order(const dot_positions& dots, const dot_kind& kind) {
    dot_positions turned;
    for (unsigned column = 0; column < kind.columns; ++column) {
        const unsigned* const from = dots.at[kind.right_to_left != 0 ? kind.columns - 1 - column : column];
        for (unsigned row = 0; row < kind.rows; ++row) {
            turned.at[column][row] = from[kind.bottom_to_top != 0 ? kind.rows - 1 - row : row];
        }
    }
    return turned;
}

/// Turns `count` columns in wire order, of `rows` dots each, into one stream of bits with no gaps. The bytes
/// after the stream become 0.
constexpr void close_gaps(uint8_t* columns, unsigned count, unsigned rows) {
    unsigned gathered = 0;
    unsigned waiting = 0; // the lowest bits of `gathered` that are in no byte yet
    unsigned written = 0;
    for (unsigned index = 0; index < count; ++index) {
        gathered = gathered << rows | unsigned{columns[index]} >> (8 - rows);
        columns[index] = 0;
        waiting += rows;
        if (waiting >= 8) {
            waiting -= 8;
            columns[written++] = static_cast<uint8_t>(gathered >> waiting);
        }
    }
    if (waiting != 0) {
        columns[written] = static_cast<uint8_t>(gathered << (8 - waiting));
    }
}

} // namespace segframe::detail
