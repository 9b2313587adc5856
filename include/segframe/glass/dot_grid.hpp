// The declaration of dot-matrix cells: their size, and where their dots are.
#pragma once

#include "../font/bitmap.hpp"
#include "dot_pattern.hpp"

namespace segframe {
namespace detail {

inline constexpr size_t most_dot_grids = 8;

/// What a `dot_grid` was told.
struct grid_source {
    unsigned columns = 0;
    unsigned rows = 0;
    dot_pattern pattern;
    unsigned first_cell = 0;
    unsigned last_cell = 0;
    segment corner; ///< the top left dot of the first cell
    bool has_pattern = false;
    bool has_cells = false;
    bool has_corner = false;

    constexpr unsigned cell_count() const {
        return larger(first_cell, last_cell) - smaller(first_cell, last_cell) + 1;
    }

    /// The number of the cell that is `index` places after the first. The numbers may rise or fall.
    constexpr unsigned cell_at(unsigned index) const {
        return first_cell <= last_cell ? first_cell + index : first_cell - index;
    }

    constexpr bool holds_cell(unsigned cell) const {
        return cell >= smaller(first_cell, last_cell) && cell <= larger(first_cell, last_cell);
    }
};

} // namespace detail

/// Declares cells that are made of dots, for `glass_table::dots`. Say where the dots are with `named`, or
/// with `from`. A grid that does not fit its table or its chip is a compile error at the panel.
class dot_grid {
  public:
    /// The size of one cell: 1 to 8 columns, and 1 to 8 rows.
    template <class Columns, class Rows> constexpr dot_grid(Columns columns, Rows rows) {
        state_.columns = narrowed(columns);
        state_.rows = narrowed(rows);
    }

    /// The dots are the entries of the table that match `pattern`, in any letter case. In the pattern, {n} is
    /// the cell, {x} the column and {y} the row. In place of {x} and {y}, {d} counts the dots row by row.
    /// Each count starts at the lowest number that the table has. Without {n}, the dots are one strip, which
    /// `cells` cuts. The string must outlive the table.
    [[nodiscard]] constexpr dot_grid named(const char* pattern) const {
        dot_grid changed = *this;
        changed.state_.pattern = {{pattern, detail::length_of(pattern)}};
        changed.state_.has_pattern = true;
        return changed;
    }

    /// Numbers the cells from `first`, at the left, to `last`. If the pattern has {n} and the table has cells
    /// of these numbers, the grid takes only those cells.
    template <class First, class Last> [[nodiscard]] constexpr dot_grid cells(First first, Last last) const {
        dot_grid changed = *this;
        changed.state_.first_cell = narrowed(first);
        changed.state_.last_cell = narrowed(last);
        changed.state_.has_cells = true;
        return changed;
    }

    /// For dots that the table does not name: `top_left` is the first dot of the first cell. Columns take the
    /// following segment pins, and rows take the following commons. It needs `cells`.
    [[nodiscard]] constexpr dot_grid from(segment top_left) const {
        dot_grid changed = *this;
        changed.state_.corner = top_left;
        changed.state_.has_corner = true;
        return changed;
    }

  private:
    friend detail::access;

    template <class Integer> static constexpr unsigned narrowed(Integer number) {
        return detail::saturated<unsigned, 0xFFFF>(number);
    }

    detail::grid_source state_;
};

} // namespace segframe
