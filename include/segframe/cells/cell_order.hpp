// The three ways to count the cells of a glass.
//
// - A cell's *number* is the one in the glass table. Numbers may have gaps.
// - Its *index* counts all cells from 0, in the order of their numbers.
// - Its *own index* counts only the segment cells, or only the dot cells.
#pragma once

#include "../support/lookup.hpp"
#include "glyph_records.hpp"

namespace segframe::detail {

/// The index of the cell with this number.
constexpr int index_of_cell(const glass_map& map, size_t number) {
    int index = 0;
    for (size_t lower = 0; lower < number; ++lower) {
        index += map.cells[lower] != 0 ? 1 : 0;
    }
    return index;
}

/// The number of the cell with this index. It is `last_cell` if there is none.
constexpr size_t number_of_cell(const glass_map& map, size_t index) {
    size_t seen = 0;
    for (size_t number = 0; number < last_cell; ++number) {
        if (!map.has_cell(number)) {
            continue;
        }
        if (seen == index) {
            return number;
        }
        ++seen;
    }
    return last_cell;
}

/// A cell's place when all segment cells are counted first, and then the dot cells. This one value gives both
/// the cell's sort and its own index.
struct cell_place {
    uint32_t rank = 0;
};

/// The rank of each cell by its index, as rows for `lookup`. Only a glass with both sorts of cell needs it.
template <const glass_table& Glass> struct cell_order {
    static constexpr auto find() {
        const glass_map& map = parsed_for<Glass>.map;
        list<cell_place, parsed_for<Glass>.map.cell_count()> found;
        uint32_t next_segment_cell = 0;
        auto next_dot_cell = narrow_cast<uint32_t>(map.cell_count() - count_dot_cells(map));
        for (size_t number = 0; number <= last_cell; ++number) {
            if (map.has_cell(number)) {
                uint32_t& next = map.is_dot_cell(number) ? next_dot_cell : next_segment_cell;
                found.add({next++});
            }
        }
        return found;
    }
    static constexpr auto value = find();
};

} // namespace segframe::detail
