// A field: a run of cells, as a type or as a value.
#pragma once

#include "../diagnostics/warning.hpp"
#include "../glass/warnings.hpp"
#include "compiled_cells.hpp"

namespace segframe::detail {

/// Names the first cell of the run that the glass lacks.
constexpr problem check_cells(const glass_map& glass, cell_run cells) {
    for (size_t index = 0; index < cells.size(); ++index) {
        if (!glass.has_cell(cells[index])) {
            return {fault::cell_not_on_glass, cells[index]};
        }
    }
    return {};
}

/// A field as a type: `panel::cells<First, Last>`.
template <class Plan, const glass_table& Glass, size_t First, size_t Last> struct cell_range {
    /// The number of cells.
    static constexpr size_t size = cell_run{First, Last}.size();

    // After an error in the table, a second one about its cells would only distract.
    static constexpr problem verdict =
        placed_for<Plan, Glass>.report.found ? problem{} : check_cells(parsed_for<Glass>.map, {First, Last});

  private:
    static constexpr problem warning =
        verdict || placed_for<Plan, Glass>.report.found
            ? problem{}
            : points_warning(parsed_for<Glass>.map, access::state(Glass), {First, Last});
    static_assert(warns_of<warning>());
};

template <class Plan, const glass_table& Glass, size_t First, size_t Last>
SEGFRAME_INLINE constexpr compiled_cells<Plan, Glass>
cells_of(cell_range<Plan, Glass, First, Last> /*field*/) {
    constexpr auto cells = compiled_cells<Plan, Glass>::of({First, Last});
    return cells;
}

template <class Plan, const glass_table& Glass, size_t First, size_t Last>
constexpr cell_run run_of(cell_range<Plan, Glass, First, Last> /*field*/) {
    return {First, Last};
}

/// A field as a value: `panel::field`. It is made only from that panel's `cells`, so it cannot point anywhere
/// else.
template <class Plan, const glass_table& Glass> class any_field {
  public:
    template <class OwnPlan, const glass_table& OwnGlass, size_t First, size_t Last>
    SEGFRAME_INLINE constexpr any_field(cell_range<OwnPlan, OwnGlass, First, Last> /*cells*/)
        : cells_{cells_of(cell_range<Plan, Glass, First, Last>{})} {
        static_assert(is_same_v<any_field, any_field<OwnPlan, OwnGlass>>,
                      "segframe: these cells belong to another panel: use this panel's cells<first, last>");
    }

    /// The number of cells.
    constexpr size_t size() const { return cells_.size(); }

    friend constexpr bool operator==(any_field left, any_field right) { return left.cells_ == right.cells_; }
    friend constexpr bool operator!=(any_field left, any_field right) { return !(left == right); }

    friend SEGFRAME_INLINE constexpr compiled_cells<Plan, Glass> cells_of(any_field field) {
        return field.cells_;
    }
    friend constexpr cell_run run_of(any_field field) { return field.cells_.run(); }

  private:
    compiled_cells<Plan, Glass> cells_;
};

} // namespace segframe::detail
