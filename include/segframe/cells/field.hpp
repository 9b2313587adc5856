// A field: a run of cells, as a type or as a value.
#pragma once

#include "../diagnostics/warning.hpp"
#include "../glass/warnings.hpp"
#include "compiled_cells.hpp"

namespace segframe::detail {

constexpr problem check_cells(const glass_map& glass, cell_run cells) {
    for (size_t index = 0; index < cells.size(); ++index) {
        if (!glass.has_cell(cells[index])) {
            return {fault::cell_not_on_glass, cells[index]};
        }
    }
    return {};
}

template <class Plan, const glass_table& Glass, size_t First, size_t Last> struct cell_range {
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

template <class Set, size_t First, size_t Last, size_t... Index>
SEGFRAME_INLINE constexpr auto describe_cells(index_sequence<Index...> /*cells*/) {
    return described_field<Set>::template of<Set::index_of(cell_run{First, Last}[Index])...>();
}

template <size_t Cells> constexpr which_cells smallest_set(const cell_survey<Cells>& cells, cell_run field) {
    for (const surveyed_cell& each : cells) {
        if (field.holds(each.number) && !each.in_majority) {
            return which_cells::all;
        }
    }
    return which_cells::majority;
}

template <class Plan, const glass_table& Glass, size_t First, size_t Last>
SEGFRAME_INLINE constexpr auto cells_of(cell_range<Plan, Glass, First, Last> /*field*/) {
    constexpr cell_run run{First, Last};
    constexpr which_cells which = smallest_set(survey_for<Plan, Glass>, run);
    using set = cell_set<Plan, Glass, which>;
    if constexpr (run.size() == set::size) {
        constexpr cell_order order = First <= Last ? cell_order::rising : cell_order::falling;
        return compiled_cells<whole_set<cell_set<Plan, Glass, which, order>>>{};
    } else {
        return compiled_cells<described_field<set>>{
            describe_cells<set, First, Last>(make_index_sequence<run.size()>{})};
    }
}

template <class Plan, const glass_table& Glass, size_t First, size_t Last>
constexpr cell_run run_of(cell_range<Plan, Glass, First, Last> /*field*/) {
    return {First, Last};
}

/// Any field of one panel. It is made only from that panel's `cells`, so it cannot point anywhere else.
template <class Plan, const glass_table& Glass> class any_field {
    using set = cell_set<Plan, Glass, which_cells::all>;

  public:
    template <class OwnPlan, const glass_table& OwnGlass, size_t First, size_t Last>
    constexpr any_field(cell_range<OwnPlan, OwnGlass, First, Last> cells)
        : rows_{describe_cells<set, First, Last>(make_index_sequence<cells.size>{})}, first_{First},
          last_{Last} {
        static_assert(is_same_v<any_field, any_field<OwnPlan, OwnGlass>>,
                      "segframe: these cells belong to another panel: use this panel's cells<first, last>");
    }

    constexpr size_t size() const { return run_of(*this).size(); }

    friend constexpr bool operator==(any_field left, any_field right) {
        return left.first_ == right.first_ && left.last_ == right.last_;
    }
    friend constexpr bool operator!=(any_field left, any_field right) { return !(left == right); }

    friend SEGFRAME_INLINE constexpr compiled_cells<described_field<set>> cells_of(any_field field) {
        return {field.rows_};
    }
    friend constexpr cell_run run_of(any_field field) { return {field.first_, field.last_}; }

  private:
    described_field<set> rows_;
    uint8_t first_;
    uint8_t last_;
};

} // namespace segframe::detail
