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

/// A field as a type: `panel::cells<First, Last>`. Pass an object of it to `print`. Content reads from cell
/// `First` to cell `Last`, and `First` may be the higher number. It does not compile if the glass lacks one
/// of the cells.
template <class Plan, const glass_table& Glass, size_t First, size_t Last> struct cell_range {
  private:
    // After an error in the table, a second one about its cells would only distract.
    static constexpr bool table_has_error = static_cast<bool>(placed_for<Plan, Glass>.report.found);

  public:
    /// The number of cells.
    static constexpr size_t size = cell_run{First, Last}.size();

    /// The error that names the first cell that the glass lacks, or no problem. `panel::cells` reports it.
    static constexpr problem verdict =
        table_has_error ? problem{} : check_cells(parsed_for<Glass>.map, {First, Last});

  private:
    static constexpr problem warning =
        table_has_error || verdict
            ? problem{}
            : points_warning(parsed_for<Glass>.map, access::state(Glass), {First, Last});
    static_assert(warns_of<warning>());
};

/// The cells of a field, in the form that the writers take.
template <class Plan, const glass_table& Glass, size_t First, size_t Last>
SEGFRAME_INLINE constexpr compiled_cells<Plan, Glass>
cells_of(cell_range<Plan, Glass, First, Last> /*field*/) {
    constexpr auto cells = compiled_cells<Plan, Glass>::of({First, Last});
    return cells;
}

/// The numbers of a field's first and last cells.
template <class Plan, const glass_table& Glass, size_t First, size_t Last>
constexpr cell_run run_of(cell_range<Plan, Glass, First, Last> /*field*/) {
    return {First, Last};
}

/// A field as a value of 4 bytes: `panel::field`. Use it to choose a field at run time, or to keep fields in
/// an array. It is made only from that panel's `cells`, so it is always valid.
template <class Plan, const glass_table& Glass> class any_field {
  public:
    /// Converts `panel::cells<First, Last>`. Cells of another panel do not compile.
    template <class OwnPlan, const glass_table& OwnGlass, size_t First, size_t Last>
    SEGFRAME_INLINE constexpr any_field(cell_range<OwnPlan, OwnGlass, First, Last> /*cells*/)
        : cells_{cells_of(cell_range<Plan, Glass, First, Last>{})} {
        static_assert(is_same_v<any_field, any_field<OwnPlan, OwnGlass>>,
                      "segframe: these cells belong to another panel: use this panel's cells<first, last>");
    }

    /// The number of cells.
    constexpr size_t size() const { return cells_.size(); }

    /// True if the two fields have the same cells in the same order.
    friend constexpr bool operator==(any_field left, any_field right) { return left.cells_ == right.cells_; }
    friend constexpr bool operator!=(any_field left, any_field right) { return !(left == right); }

    /// The cells of a field, in the form that the writers take.
    friend SEGFRAME_INLINE constexpr compiled_cells<Plan, Glass> cells_of(any_field field) {
        return field.cells_;
    }

    /// The numbers of a field's first and last cells.
    friend constexpr cell_run run_of(any_field field) { return field.cells_.run(); }

  private:
    compiled_cells<Plan, Glass> cells_;
};

} // namespace segframe::detail
