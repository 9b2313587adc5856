// Shows a glyph or a bitmap in a cell that is made of dots.
#pragma once

#include "../image/places.hpp"
#include "dot_plan.hpp"

namespace segframe::detail {

/// The dot cells of a panel, counted from 0 in the order of their numbers.
template <class Plan, const glass_table& Glass> class dot_cells {
    static constexpr const glass_map& map = parsed_for<Glass>.map;
    static constexpr size_t count = count_dot_cells(map);

  public:
    static constexpr auto plan =
        plan_dots<count, map.segments.size>(map, placed_for<Plan, Glass>.places, Plan::chips, count);

    /// The cell's own columns, among the dot bytes of a glyph record.
    static SEGFRAME_INLINE constexpr const uint8_t* columns_in(const uint8_t* dot_bytes, size_t cell) {
        return dot_bytes + of_kind<&dot_kind::byte>(cell);
    }

    static SEGFRAME_INLINE constexpr bool is_blank(const uint8_t* columns, size_t cell) {
        unsigned any = 0;
        for (size_t left = of_kind<&dot_kind::columns>(cell); left-- != 0;) {
            any |= load(columns[left]);
        }
        return any == 0;
    }

    /// Writes columns that are in wire order into the frames.
    template <kept_in Memory, class Store>
    static SEGFRAME_INLINE constexpr void put(Store& store, size_t cell, const uint8_t* columns) {
        for (size_t index = cell;;) {
            const run_row run{index};
            if constexpr (plan.aligned) {
                put_bytes<Memory>(store, run, columns + run.template get<&dot_run::source>());
            } else {
                put_shifted<Memory>(store, run, columns + run.template get<&dot_run::source>());
            }
            index = run.template get<&dot_run::next>();
            if (index == 0) {
                return;
            }
        }
    }

    static SEGFRAME_INLINE constexpr bool fits(size_t cell, const dot_picture& picture) {
        return picture.has_size(of_kind<&dot_kind::columns>(cell), of_kind<&dot_kind::rows>(cell));
    }

    /// The picture must fit.
    template <class Store>
    static constexpr void show_picture(Store& store, size_t cell, const dot_picture& picture) {
        const dot_kind kind{picture.columns, picture.rows, of_kind<&dot_kind::right_to_left>(cell),
                            of_kind<&dot_kind::bottom_to_top>(cell)};
        uint8_t columns[most_dots_a_side]{};
        for (unsigned index = 0; index < picture.columns; ++index) {
            columns[index] = kind.wire_column(picture, index);
        }
        put<kept_in::ram>(store, cell, columns);
    }

  private:
    struct cells {
        static constexpr const auto& value = plan.cells;
    };
    struct kinds {
        static constexpr const auto& value = plan.kinds;
    };
    struct runs {
        static constexpr const auto& value = plan.runs;
    };

    using run_row = lookup_cursor<runs, &dot_run::position, &dot_run::next, &dot_run::step, &dot_run::count,
                                  &dot_run::source, &dot_run::down, &dot_run::mask, &dot_run::frame_bit>;

    template <auto Member> static SEGFRAME_INLINE constexpr auto of_kind(size_t cell) {
        return lookup<kinds, Member>::at(lookup<cells, &planned_dot_cell::kind>::at(cell));
    }

    template <kept_in Memory> static SEGFRAME_INLINE constexpr fast<uint8_t> read(const uint8_t& column) {
        return Memory == kept_in::flash ? load(column) : column;
    }

    template <kept_in Memory, class Store>
    static SEGFRAME_INLINE constexpr void put_bytes(Store& store, const run_row& run,
                                                    const uint8_t* columns) {
        uint8_t* const bytes = store.bytes.items + run.template get<&dot_run::position>();
        fast<uint8_t> changed = 0;
        auto left = run.template get<&dot_run::count>();
        do {
            --left;
            const auto change = narrow_cast<fast<uint8_t>>((bytes[left] ^ read<Memory>(columns[left])) &
                                                           run.template get<&dot_run::mask>());
            bytes[left] = static_cast<uint8_t>(bytes[left] ^ change);
            changed |= change;
        } while (left != 0);
        if (changed != 0) {
            store.touch(run.template get<&dot_run::frame_bit>());
        }
    }

    template <kept_in Memory, class Store>
    static SEGFRAME_INLINE constexpr void put_shifted(Store& store, const run_row& run,
                                                      const uint8_t* columns) {
        unsigned position = run.template get<&dot_run::position>();
        const uint8_t* const end = columns + run.template get<&dot_run::count>();
        do {
            // The two bytes end with the one that holds `position`. An address byte keeps them inside the
            // image.
            const auto bits =
                narrow_cast<window<2>>(read<Memory>(*columns) >> run.template get<&dot_run::down>());
            blend<2>(store, position / 8 - 1, ~position % 8, run.template get<&dot_run::mask>(), bits,
                     run.template get<&dot_run::frame_bit>());
            position += run.template get<&dot_run::step>();
        } while (++columns != end);
    }
};

} // namespace segframe::detail
