// What firmware keeps for the segment cells of a panel: a row for each cell, each kind of cell and each
// masked write. Every field of the panel uses these same rows. A member that is constant, or rises evenly,
// takes no flash.
#pragma once

#include "../support/lookup.hpp"
#include "cell_plan.hpp"

namespace segframe::detail {

/// Runs the planner of cell_plan.hpp for one panel, and lets run-time code read the plan through `lookup`.
template <class Plan, const glass_table& Glass> class descriptors {
    static constexpr const glass_map& map = parsed_for<Glass>.map;

    // The compiler limits the steps of each constant expression. So the survey, the numbering and the plan
    // are separate variables.
    static constexpr auto survey = survey_cells<map.cell_count()>(map, placed_for<Plan, Glass>.places);
    static constexpr auto numbering = choose_path(survey, Plan::chips);

  public:
    static constexpr auto plan = plan_cells(numbering, Plan::chips);

    // The plan's lists, as the types that `lookup` takes.
    struct cells {
        static constexpr const auto& value = plan.cells;
    };
    struct kinds {
        static constexpr const auto& value = plan.kinds;
    };
    struct writes {
        static constexpr const auto& value = plan.writes;
    };
    struct routes {
        static constexpr const auto& value = plan.routes;
    };

    using kind_of_cell = lookup<cells, &planned_cell::kind>;
    using route_of_cell = lookup<cells, &planned_cell::route>;
    using kind_row = lookup_cursor<kinds, &cell_kind::mask, &cell_kind::point, &cell_kind::colon,
                                   &cell_kind::byte, &cell_kind::shift, &cell_kind::route_size>;
    using write_row = lookup_cursor<writes, &masked_write::mask, &masked_write::offset, &masked_write::down,
                                    &masked_write::up, &masked_write::frame_bit, &masked_write::next>;
    using route_row = lookup_cursor<routes, &route_step::target>;

    /// For the per-stroke path: the frame bit of the frame that holds a byte of a cell. It reads a table only
    /// if the cells are in several frames.
    static SEGFRAME_INLINE constexpr unsigned frame_bit_of_byte([[maybe_unused]] size_t offset) {
        constexpr unsigned used = plan.frame_bits;
        constexpr bool in_one_frame = (used & (used - 1)) == 0;
        if constexpr (in_one_frame) {
            return used;
        } else {
            constexpr size_t bytes_with_cells = lookup_facts<routes, &route_step::target>::largest / 8 + 1;
            return load(row_table<byte_row, 0, bytes_with_cells>::rows.items[offset].frame_bit);
        }
    }

  private:
    struct byte_row {
        typename Plan::frame_set frame_bit;

        static constexpr byte_row of_row(size_t offset) {
            return {static_cast<typename Plan::frame_set>(
                Plan::chips.frame_bit_at(narrow_cast<unsigned>(offset * 8)))};
        }
    };
};

} // namespace segframe::detail
