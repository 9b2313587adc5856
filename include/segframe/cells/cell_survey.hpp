// Compares the cells of a glass: which have the same strokes, and which are also wired alike.
#pragma once

#include "electrodes.hpp"

namespace segframe::detail {

/// Gives the electrodes slots without gaps, in the order of their strokes' letters and whatever their wiring.
/// Two electrodes of the same mark, such as the dots of a colon, go in the order of their D numbers.
constexpr void number_by_letter(electrodes& cell) {
    for (electrode& each : cell) {
        each.slot = 0;
        for (const electrode& other : cell) {
            const bool comes_first =
                other.strokes == each.strokes ? other.number < each.number : other.strokes < each.strokes;
            each.slot += comes_first ? 1 : 0;
        }
    }
}

/// The shape that the slots of these electrodes make, without the marks.
constexpr packed_shape packed_shape_of(const electrodes& cell) {
    packed_shape packed;
    for (const electrode& each : cell) {
        packed.connect(each.strokes, static_cast<unsigned>(each.slot));
    }
    return packed;
}

/// One segment cell, with two shapes by which it can be compared with others.
struct surveyed_cell {
    size_t number = 0;    ///< as in the glass table
    electrodes by_letter; ///< with the slots that `number_by_letter` gives
    packed_shape strokes; ///< equal in cells with the same strokes and ties
    packed_shape wiring;  ///< equal where those also lie in the same order on the wire
};

template <size_t Cells> using cell_survey = list<surveyed_cell, Cells>;

/// Surveys the segment cells of a glass, in the order of their numbers. Dot cells are left out.
template <size_t Cells>
constexpr cell_survey<Cells> survey_cells(const glass_map& glass, const glass_places& places) {
    cell_survey<Cells> cells;
    for (size_t number = 0; number <= last_cell; ++number) {
        if (!glass.has_cell(number) || glass.is_dot_cell(number)) {
            continue;
        }
        electrodes cell = electrodes_of(glass, places, number);
        number_strokes_as_wired(cell, 0);
        const packed_shape wiring = packed_shape_of(cell);
        number_by_letter(cell);
        cells.add({number, cell, packed_shape_of(cell), wiring});
    }
    return cells;
}

} // namespace segframe::detail
