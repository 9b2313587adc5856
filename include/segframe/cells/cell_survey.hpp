// Compares the cells of a glass: which have the same strokes, and which are also wired alike.
#pragma once

#include "electrodes.hpp"

namespace segframe::detail {

/// Numbers the strokes by their letters, whatever their wiring.
constexpr void number_by_letter(electrodes& cell) {
    for (electrode& each : cell) {
        each.slot = 0;
        for (const electrode& other : cell) {
            each.slot += other.strokes < each.strokes ? 1 : 0;
        }
    }
}

constexpr packed_shape packed_shape_of(const electrodes& cell) {
    packed_shape packed;
    for (const electrode& each : cell) {
        packed.connect(each.strokes, static_cast<unsigned>(each.slot));
    }
    return packed;
}

struct surveyed_cell {
    size_t number = 0;
    electrodes by_letter;
    packed_shape strokes; ///< equal in cells with the same strokes and ties
    packed_shape wiring;  ///< equal where those also lie in the same order on the wire
    bool in_majority = false;
};

template <size_t Cells> using cell_survey = list<surveyed_cell, Cells>;

/// The majority is over half of the cells: all that have some set of strokes, if they are wired alike.
template <size_t Cells> constexpr void find_majority(cell_survey<Cells>& cells) {
    size_t leader = 0;
    size_t lead = 0;
    for (size_t index = 0; index < cells.size; ++index) {
        leader = lead == 0 ? index : leader;
        lead = cells[index].strokes == cells[leader].strokes ? lead + 1 : lead - 1;
    }
    size_t count = 0;
    bool alike = true;
    for (const surveyed_cell& each : cells) {
        if (each.strokes == cells[leader].strokes) {
            ++count;
            alike = alike && each.wiring == cells[leader].wiring;
        }
    }
    for (surveyed_cell& each : cells) {
        each.in_majority =
            alike && count * 2 > cells.size && count < cells.size && each.strokes == cells[leader].strokes;
    }
}

template <size_t Cells>
constexpr cell_survey<Cells> survey_cells(const glass_map& glass, const glass_places& places) {
    cell_survey<Cells> cells;
    for (size_t number = 0; number <= last_cell; ++number) {
        if (!glass.has_cell(number)) {
            continue;
        }
        electrodes cell = electrodes_of(glass, places, number);
        number_strokes_as_wired(cell, 0);
        const packed_shape wiring = packed_shape_of(cell);
        number_by_letter(cell);
        cells.add({number, cell, packed_shape_of(cell), wiring});
    }
    find_majority(cells);
    return cells;
}

} // namespace segframe::detail
