// Arranges the cells of a screen in rows, for the pictures that have no artwork.
#pragma once

#include "screen.hpp"

namespace segframe::detail {

/// The numbers of the cells in one row of a picture, from left to right.
using cell_row = std::vector<size_t>;

/// Cuts `cells` into rows of at most `per_row`. Segment cells and dot cells never share a row.
inline std::vector<cell_row> rows_of(const host::screen& shown, const std::vector<size_t>& cells,
                                     size_t per_row) {
    const glass_map& map = *access::state(shown);
    std::vector<cell_row> rows;
    for (const size_t cell : cells) {
        const bool has_room = !rows.empty() && rows.back().size() < per_row;
        const bool fits = has_room && map.is_dot_cell(rows.back().front()) == map.is_dot_cell(cell);
        if (!fits) {
            rows.emplace_back();
        }
        rows.back().push_back(cell);
    }
    return rows;
}

} // namespace segframe::detail
