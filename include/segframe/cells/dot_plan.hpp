// Plans the writes of a glass's dot cells. All of this runs in the compiler.
//
// 1. Give each cell a kind. A glyph record holds a byte for each column of each kind, in wire order.
// 2. Cut each cell into runs of pieces, which can write any wiring.
// 3. If every run is whole columns in consecutive bytes, take the path `bytes`.
// 4. Otherwise, if no cell has more than one gap between its dots, take the path `stream`. The end of a frame
//    is such a gap.
#pragma once

#include "../support/narrow_cast.hpp"
#include "dot_runs.hpp"

namespace segframe::detail {

struct planned_dot_cell {
    unsigned kind = 0;
};

template <size_t Cells, size_t Dots> struct dot_plan {
    list<planned_dot_cell, Cells> cells;
    list<dot_kind, Cells> kinds;
    list<dot_run, Dots> runs; ///< the first of each cell, then the rest
    unsigned record_size = 0; ///< the dot bytes of a glyph record
    dot_path path = dot_path::bytes;

    /// How many bytes a run may read before and after the columns of a glyph. Its masks leave their bits out.
    constexpr size_t margin() const { return path == dot_path::stream ? 1 : 0; }
};

/// Returns the index of the kind, which is added unless the plan has it.
template <size_t Cells, size_t Dots>
constexpr unsigned add_dot_kind(dot_plan<Cells, Dots>& plan, dot_kind kind) {
    for (unsigned index = 0; index < plan.kinds.size; ++index) {
        const dot_kind& other = plan.kinds[index];
        if (other.columns == kind.columns && other.rows == kind.rows &&
            other.right_to_left == kind.right_to_left && other.bottom_to_top == kind.bottom_to_top) {
            return index;
        }
    }
    kind.byte = plan.record_size;
    plan.record_size += kind.columns;
    plan.kinds.add(kind);
    return narrow_cast<unsigned>(plan.kinds.size - 1);
}

/// A cell's first run has the cell's own index. Its later runs go to the end of the list, in a chain.
template <size_t Cells, size_t Dots>
constexpr void add_runs(dot_plan<Cells, Dots>& plan, size_t cell, const runs_of_cell& runs) {
    size_t index = cell;
    for (size_t each = 0; each < runs.size; ++each) {
        plan.runs[index] = runs[each];
        if (each + 1 < runs.size) {
            plan.runs[index].to_next = narrow_cast<uint32_t>(plan.runs.size - index);
            index = plan.runs.size++;
        }
    }
}

/// Replaces the runs with those of the path `stream`, unless a cell would need more than two.
template <size_t Cells, size_t Dots>
constexpr void try_stream(dot_plan<Cells, Dots>& plan, const list<dot_positions, Cells>& cells,
                          const chip_set& chips) {
    const auto runs_of = [&](size_t cell) {
        return runs_of_stream(cells[cell], plan.kinds[plan.cells[cell].kind], chips);
    };
    for (size_t cell = 0; cell < cells.size; ++cell) {
        if (runs_of(cell).size > 2) {
            return;
        }
    }
    plan.path = dot_path::stream;
    plan.runs.size = cells.size;
    for (size_t cell = 0; cell < cells.size; ++cell) {
        add_runs(plan, cell, runs_of(cell));
    }
}

template <size_t Cells, size_t Dots>
constexpr dot_plan<Cells, Dots> plan_dots(const glass_map& map, const glass_places& places,
                                          const chip_set& chips, size_t dot_cells) {
    dot_plan<Cells, Dots> plan;
    list<dot_positions, Cells> cells;
    plan.runs.size = dot_cells;
    for (size_t number = 0; number <= last_cell; ++number) {
        if (!map.has_cell(number) || !map.is_dot_cell(number)) {
            continue;
        }
        const dot_positions dots = positions_of_dots(map, places, number);
        const dot_kind kind = kind_of_dots(dots, map.dot_size(number));
        cells.add(in_wire_order(dots, kind));
        const runs_of_cell runs = runs_of_pieces(cells[cells.size - 1], kind, chips);
        for (const dot_run& run : runs) {
            if (!fills_bytes(run, kind)) {
                plan.path = dot_path::pieces;
            }
        }
        add_runs(plan, plan.cells.size, runs);
        plan.cells.add({add_dot_kind(plan, kind)});
    }
    if (plan.path == dot_path::bytes) {
        for (dot_run& run : plan.runs) {
            run = as_bytes(run);
        }
    } else {
        try_stream(plan, cells, chips);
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
