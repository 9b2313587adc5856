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

    /// Writes a cell's bytes of a glyph record into the frames. The plan's margin must be readable on each
    /// side of them.
    template <kept_in Memory, class Store>
    static SEGFRAME_INLINE constexpr void put(Store& store, size_t cell, const uint8_t* columns) {
        for (run_row run{cell};;) {
            if constexpr (plan.path == dot_path::bytes) {
                put_bytes<Memory>(store, run, columns);
            } else if constexpr (plan.path == dot_path::stream) {
                put_stream<Memory>(store, run, columns + run.template get<&dot_run::source>());
            } else {
                put_pieces<Memory>(store, run, columns + run.template get<&dot_run::source>());
            }
            const size_t to_next = run.template get<&dot_run::to_next>();
            if (to_next == 0) {
                return;
            }
            if constexpr (plan.path == dot_path::bytes) {
                columns += run.template get<&dot_run::count>();
            }
            run = run + to_next;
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
        constexpr size_t margin = plan.margin();
        uint8_t record[most_dots_a_side + 2 * margin]{};
        uint8_t* const columns = record + margin;
        for (unsigned index = 0; index < picture.columns; ++index) {
            columns[index] = kind.wire_column(picture, index);
        }
        if constexpr (plan.path == dot_path::stream) {
            close_gaps(columns, picture.columns, picture.rows);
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

    using run_row = lookup_cursor<runs, &dot_run::position, &dot_run::to_next, &dot_run::step,
                                  &dot_run::count, &dot_run::source, &dot_run::down, &dot_run::mask,
                                  &dot_run::first_mask, &dot_run::frame_bit>;

    template <auto Member> static SEGFRAME_INLINE constexpr auto of_kind(size_t cell) {
        return lookup<kinds, Member>::at(lookup<cells, &planned_dot_cell::kind>::at(cell));
    }

    template <kept_in Memory> static SEGFRAME_INLINE constexpr fast<uint8_t> read(const uint8_t& column) {
        return Memory == kept_in::flash ? load(column) : column;
    }

    /// Whether any column of a run differs from what its bytes hold.
    template <kept_in Memory>
    static SEGFRAME_INLINE constexpr bool differs(const uint8_t* bytes, const run_row& run,
                                                  const uint8_t* columns) {
        size_t left = run.template get<&dot_run::count>();
        do {
            --left;
            if (((bytes[left] ^ read<Memory>(columns[left])) & run.template get<&dot_run::mask>()) != 0) {
                return true;
            }
        } while (left != 0);
        return false;
    }

    template <kept_in Memory>
    static SEGFRAME_INLINE constexpr void copy_column(uint8_t& byte, const uint8_t& column, unsigned mask) {
        byte = static_cast<uint8_t>((byte & ~mask) | read<Memory>(column));
    }

    /// Copies the columns from index `Last` down to 1 that are among the first `count`. They are written out,
    /// because a loop takes at least 7 instructions for each column on a Cortex-M0, and this takes 5.
    template <kept_in Memory, size_t Last>
    static SEGFRAME_INLINE constexpr void
    copy_later_columns([[maybe_unused]] uint8_t* bytes, [[maybe_unused]] const uint8_t* columns,
                       [[maybe_unused]] size_t count, [[maybe_unused]] unsigned mask) {
        if constexpr (Last != 0) {
            if (count > Last) {
                copy_column<Memory>(bytes[Last], columns[Last], mask);
            }
            copy_later_columns<Memory, Last - 1>(bytes, columns, count, mask);
        }
    }

    /// Once a frame is marked as changed, its later cells need no comparison.
    template <kept_in Memory, class Store>
    static SEGFRAME_INLINE constexpr void put_bytes(Store& store, const run_row& run,
                                                    const uint8_t* columns) {
        // Without `opaque`, GCC works out this address again for the first column.
        uint8_t* const bytes = opaque(&store.bytes.items[run.template get<&dot_run::position>()]);
        if (!store.touched(run.template get<&dot_run::frame_bit>())) {
            if (!differs<Memory>(bytes, run, columns)) {
                return;
            }
            store.touch(run.template get<&dot_run::frame_bit>());
        }
        constexpr size_t last = lookup_facts<runs, &dot_run::count>::largest - 1;
        const unsigned mask = run.template get<&dot_run::mask>();
        copy_column<Memory>(bytes[0], columns[0], mask);
        copy_later_columns<Memory, last>(bytes, columns, run.template get<&dot_run::count>(), mask);
    }

    /// Writes `count` bytes, from the last to the first. Returns 0 if none changed. The loop's values just
    /// fit in the registers of a Cortex-M0, if this is a function of its own and `opaque` keeps the last load
    /// from moving up.
    template <kept_in Memory>
    SEGFRAME_OUT_OF_LINE static constexpr unsigned copy_stream(uint8_t* bytes, const uint8_t* earlier,
                                                               size_t count, unsigned down,
                                                               unsigned last_mask, unsigned first_mask) {
        unsigned changed = 0;
        unsigned mask = last_mask;
        do {
            if (count == 1) {
                mask &= first_mask;
            }
            const unsigned later = read<Memory>(earlier[count]);
            --count;
            const unsigned wanted = opaque((unsigned{read<Memory>(earlier[count])} << 8 | later) >> down);
            const unsigned change = (wanted ^ bytes[count]) & mask;
            bytes[count] = static_cast<uint8_t>(bytes[count] ^ change);
            changed |= change;
            mask = 0xFF;
        } while (count != 0);
        return changed;
    }

    template <kept_in Memory, class Store>
    static SEGFRAME_INLINE constexpr void put_stream(Store& store, const run_row& run,
                                                     const uint8_t* source) {
        const unsigned changed =
            copy_stream<Memory>(&store.bytes.items[run.template get<&dot_run::position>()], source - 1,
                                run.template get<&dot_run::count>(), run.template get<&dot_run::down>(),
                                run.template get<&dot_run::mask>(), run.template get<&dot_run::first_mask>());
        if (changed != 0) {
            store.touch(run.template get<&dot_run::frame_bit>());
        }
    }

    template <kept_in Memory, class Store>
    static SEGFRAME_INLINE constexpr void put_pieces(Store& store, const run_row& run,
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
