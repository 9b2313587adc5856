// Plans the writes of a glass's dot cells. All of this runs in the compiler.
//
// 1. Give each cell a kind: its size, and whether its columns and rows run backwards on the wire. A glyph
// record holds a byte for
//    each column of each kind. The bytes, and the bits in them, are in wire order.
// 2. Cut each column into pieces. A piece is the dots that one shift of the column's byte puts in their
// places. A column that
//    lies on one pin is one piece, unless it crosses from one frame to the next.
// 3. Join pieces into runs. A run is the same piece of several neighbouring columns, evenly spaced in one
// frame. A cell on neighbouring pins is then one run, or two at the end of a frame. In the worst case each
// dot is a run.
#pragma once

#include "../font/bitmap.hpp"
#include "../support/narrow_cast.hpp"
#include "placement.hpp"

namespace segframe::detail {

struct dot_kind {
    uint32_t columns = 0;
    uint32_t rows = 0;
    uint32_t right_to_left = 0; ///< these two are 1 or 0
    uint32_t bottom_to_top = 0;
    uint32_t byte = 0; ///< of its first column, among the dot bytes of a glyph record

    /// Column `index` of a picture, counted in wire order. The dot that is sent first is the highest bit.
    constexpr uint8_t wire_column(const dot_picture& picture, unsigned index) const {
        const uint8_t bits = picture.bits[right_to_left != 0 ? columns - 1 - index : index];
        return bottom_to_top != 0 ? static_cast<uint8_t>(bits << (8 - rows)) : reversed_byte(bits);
    }
};

/// For each of `count` columns from `source`: `column >> down & mask` goes into the frames, with its lowest
/// bit at `position`. The next column is `step` bits later. If the whole plan is `aligned`, `position` is a
/// byte's offset and `down` is 0.
struct dot_run {
    uint32_t position = 0;
    uint32_t count = 0;
    uint32_t source = 0;
    uint32_t step = 0;
    uint32_t down = 0;
    uint32_t mask = 0;
    uint32_t frame_bit = 0;
    uint32_t next = 0; ///< the index of the cell's next run, or 0
};

struct planned_dot_cell {
    uint32_t kind = 0;
};

template <size_t Cells, size_t Dots> struct dot_plan {
    list<planned_dot_cell, Cells> cells;
    list<dot_kind, Cells> kinds;
    list<dot_run, Dots> runs; ///< the first of each cell, then the rest
    unsigned record_size = 0; ///< the dot bytes of a glyph record
    bool aligned = true;      ///< each run is whole columns in consecutive bytes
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

using runs_of_cell = list<dot_run, size_t{most_dots_a_side} * most_dots_a_side>;

/// Adds a piece of one column to the run that it continues, or else as a new run.
constexpr void add_dot_piece(runs_of_cell& runs, const dot_run& piece) {
    for (dot_run& run : runs) {
        if (run.source + run.count != piece.source || run.mask != piece.mask || run.down != piece.down ||
            run.frame_bit != piece.frame_bit) {
            continue;
        }
        if (run.count == 1 && piece.position > run.position) {
            run.step = piece.position - run.position;
        }
        if (run.position + run.count * run.step == piece.position) {
            ++run.count;
            return;
        }
    }
    runs.add(piece);
}

/// `positions` are those of one column's dots, in wire order. A run of one column has the usual step, so that
/// it adds no data.
constexpr void add_column(runs_of_cell& runs, const unsigned* positions, const dot_kind& kind,
                          unsigned source, const chip_set& chips) {
    unsigned done = 0;
    for (auto last = narrow_cast<unsigned>(kind.rows); last-- != 0;) {
        if ((done >> last & 1) != 0) {
            continue;
        }
        dot_run piece{positions[last],
                      1,
                      source,
                      commons_of(chips.table()),
                      7 - last,
                      0,
                      chips.frame_bit_at(positions[last])};
        for (unsigned row = 0; row <= last; ++row) {
            if (positions[row] + (last - row) ==
                positions[last]) { // an address lies between two frames, so this is one frame
                piece.mask |= uint32_t{1} << (last - row);
                done |= 1U << row;
            }
        }
        add_dot_piece(runs, piece);
    }
}

constexpr runs_of_cell split_dots(const dot_positions& dots, const dot_kind& kind, const chip_set& chips) {
    runs_of_cell runs;
    for (unsigned source = 0; source < kind.columns; ++source) {
        const unsigned* const column = dots.at[kind.right_to_left != 0 ? kind.columns - 1 - source : source];
        unsigned in_wire_order[most_dots_a_side]{};
        for (unsigned row = 0; row < kind.rows; ++row) {
            in_wire_order[row] = column[kind.bottom_to_top != 0 ? kind.rows - 1 - row : row];
        }
        add_column(runs, in_wire_order, kind, source, chips);
    }
    return runs;
}

template <size_t Cells, size_t Dots>
constexpr uint32_t add_dot_kind(dot_plan<Cells, Dots>& plan, dot_kind kind) {
    for (uint32_t index = 0; index < plan.kinds.size; ++index) {
        const dot_kind& other = plan.kinds[index];
        if (other.columns == kind.columns && other.rows == kind.rows &&
            other.right_to_left == kind.right_to_left && other.bottom_to_top == kind.bottom_to_top) {
            return index;
        }
    }
    kind.byte = plan.record_size;
    plan.record_size += kind.columns;
    plan.kinds.add(kind);
    return narrow_cast<uint32_t>(plan.kinds.size - 1);
}

/// A cell's first run has the cell's own index. Its later runs go to the end of the list, in a chain.
template <size_t Cells, size_t Dots>
constexpr void add_runs(dot_plan<Cells, Dots>& plan, size_t cell, const runs_of_cell& runs) {
    size_t index = cell;
    for (size_t each = 0; each < runs.size; ++each) {
        const dot_run& run = runs[each];
        plan.aligned = plan.aligned && run.position % 8 == 7 - run.down && (run.count == 1 || run.step == 8);
        plan.runs[index] = run;
        if (each + 1 < runs.size) {
            plan.runs[index].next = narrow_cast<uint32_t>(plan.runs.size);
            index = plan.runs.size++;
        }
    }
}

template <size_t Cells, size_t Dots>
constexpr dot_plan<Cells, Dots> plan_dots(const glass_map& map, const glass_places& places,
                                          const chip_set& chips, size_t dot_cells) {
    dot_plan<Cells, Dots> plan;
    plan.runs.size = dot_cells;
    for (size_t number = 0; number <= last_cell; ++number) {
        if (map.has_cell(number) && map.is_dot_cell(number)) {
            const dot_positions dots = positions_of_dots(map, places, number);
            const dot_kind kind = kind_of_dots(dots, map.dot_size(number));
            add_runs(plan, plan.cells.size, split_dots(dots, kind, chips));
            plan.cells.add({add_dot_kind(plan, kind)});
        }
    }
    for (size_t index = 0; plan.aligned && index < plan.runs.size; ++index) {
        dot_run& run = plan.runs[index];
        run.position /= 8;
        run.mask <<= run.down;
        run.down = 0;
    }
    return plan;
}

constexpr size_t count_dot_cells(const glass_map& map) {
    size_t count = 0;
    for (size_t number = 0; number <= last_cell; ++number) {
        count += map.has_cell(number) && map.is_dot_cell(number) ? 1U : 0U;
    }
    return count;
}

} // namespace segframe::detail
