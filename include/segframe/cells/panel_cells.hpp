// Writes any one cell of a panel, whether it is made of strokes or of dots.
#pragma once

#include "abilities.hpp"
#include "cell_order.hpp"
#include "extra_glyphs.hpp"
#include "glyph_records.hpp"
#include "mark_places.hpp"
#include "segment_cells.hpp"

namespace segframe::detail {

/// The part of `compiled_cells` that is the same for every field: the glyphs, and the calls on one cell.
/// content/cells_contract.hpp says what they do. Most pass the work on to `segment_cells` or `dot_cells`.
template <class Plan, const glass_table& Glass> class panel_cells : public extra_glyphs<Glass> {
    template <class GlyphSet> using records = glyph_records<Plan, Glass, GlyphSet>;

    using dots = dot_cells<Plan, Glass>;

    static constexpr const glass_map& map = parsed_for<Glass>.map;

  public:
    /// A cell's index on the glass. In a field that runs from a higher number to a lower one, it is `~index`,
    /// so that cursors always rise.
    using cursor = int;

    /// The address of a glyph record, in flash.
    using glyph = const uint8_t*;

    using segments = segment_cells<Plan, Glass>;

    static SEGFRAME_INLINE constexpr glyph character(unsigned index) {
        return records<every_glyph<Glass>>::at(index);
    }
    template <unsigned Base> static SEGFRAME_INLINE constexpr glyph digit(unsigned value) {
        return records<digit_glyphs<Base>>::at(value);
    }
    static SEGFRAME_INLINE constexpr glyph glyph_for(filler wanted) {
        return records<some_glyphs<' ', '-'>>::at(static_cast<size_t>(wanted));
    }
    static SEGFRAME_INLINE constexpr glyph glyph_for(mark_set mark) {
        return records<some_glyphs<'.', ':'>>::at(mark == mark_set::point ? 0 : 1);
    }

    static constexpr bool may_have_dots = has_dots<Glass>;

    static SEGFRAME_INLINE constexpr bool is_dots([[maybe_unused]] cursor cell) {
        if constexpr (has_dots<Glass> && has_segments) {
            return lookup<cell_order<Glass>, &cell_place::rank>::at(index_at(cell)) >= segment_count;
        } else {
            return has_dots<Glass>;
        }
    }

    static SEGFRAME_INLINE constexpr bool shows_zero(cursor cell) {
        return (abilities_of(cell) & can_show_zero) != 0;
    }
    static SEGFRAME_INLINE constexpr bool shows_dash(cursor cell) {
        return (abilities_of(cell) & can_show_dash) != 0;
    }

    static SEGFRAME_INLINE constexpr bool shows_marks(cursor cell, mark_set wanted) {
        return (static_cast<unsigned>(wanted) &
                ~lookup<cell_abilities<Glass>, &cell_facts::marks>::at(index_at(cell))) == 0;
    }

    template <class Store>
    SEGFRAME_OUT_OF_LINE static constexpr missing show(Store& store, cursor cell, glyph wanted,
                                                       mark_set with) {
        if constexpr (has_dots<Glass>) {
            if (is_dots(cell)) {
                // A dot cell has no marks, so every wanted mark is missing.
                return show_dots(store, own_index(cell), wanted) | static_cast<missing>(with);
            }
        }
        if constexpr (has_segments) {
            return segments::show(store, own_index(cell), wanted, with);
        }
        return missing::glyph;
    }

    template <class Store> static constexpr bool show_strokes(Store& store, cursor cell, stroke wanted) {
        if constexpr (has_segments) {
            if (!is_dots(cell)) {
                return segments::show_strokes(store, own_index(cell), wanted);
            }
        }
        // A dot cell has no strokes, so it can show only the empty set.
        show(store, cell, glyph_for(filler::blank), mark_set::none);
        return wanted == stroke::none;
    }

    static constexpr bool fits([[maybe_unused]] cursor cell, [[maybe_unused]] const dot_picture& picture) {
        if constexpr (has_dots<Glass>) {
            return is_dots(cell) && dots::fits(own_index(cell), picture);
        } else {
            return false;
        }
    }

    template <class Store>
    static constexpr void show_picture([[maybe_unused]] Store& store, [[maybe_unused]] cursor cell,
                                       [[maybe_unused]] const dot_picture& picture) {
        if constexpr (has_dots<Glass>) {
            dots::show_picture(store, own_index(cell), picture);
        }
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr mark_set lit_marks(const Store& store, cursor cell) {
        return mark_places<Plan, Glass>::lit(store, index_at(cell));
    }

  protected:
    /// The index on the glass of the cell at a cursor.
    static SEGFRAME_INLINE constexpr size_t index_at(cursor cell) {
        return static_cast<size_t>(cell < 0 ? ~cell : cell);
    }

  private:
    static SEGFRAME_INLINE constexpr unsigned abilities_of(cursor cell) {
        return lookup<cell_abilities<Glass>, &cell_facts::abilities>::at(index_at(cell));
    }

    static constexpr size_t segment_count = segments::plan.cells.size;
    static constexpr bool has_segments = segment_count != 0;

    /// The index of a cell among the segment cells, or among the dot cells.
    static SEGFRAME_INLINE constexpr size_t own_index(cursor cell) {
        if constexpr (has_dots<Glass> && has_segments) {
            const size_t rank = lookup<cell_order<Glass>, &cell_place::rank>::at(index_at(cell));
            return rank < segment_count ? rank : rank - segment_count;
        } else {
            return index_at(cell);
        }
    }

    /// Shows a glyph in a dot cell. `cell` is its own index. A glyph that has no picture leaves the cell
    /// blank.
    template <class Store>
    static SEGFRAME_INLINE constexpr missing show_dots(Store& store, size_t cell, glyph record) {
        constexpr size_t first_dot_byte = segments::plan.record_size;
        constexpr bool has_every_picture = records<every_glyph<Glass>>::has_all_pictures();
        const uint8_t* const columns = dots::columns_in(record + first_dot_byte, cell);
        dots::template put<kept_in::flash>(store, cell, columns);
        return !has_every_picture && dots::is_blank(columns, cell) ? missing::glyph : missing::nothing;
    }

    /// True if the first cell of the glass can show '0' to '9'.
    static constexpr bool shows_every_digit() {
        const glyph_finder first_cell{map, access::state(Glass).glyphs, number_of_cell(map, 0)};
        bool all = true;
        for (char digit = '0'; digit <= '9'; ++digit) {
            all = all && first_cell.shows(digit);
        }
        return all;
    }

  public:
    /// True if all cells are segment cells that share one font, which has every digit.
    static constexpr bool has_one_kind_of_digit =
        !has_dots<Glass> && segments::plan.fonts.size == 1 && shows_every_digit();
};

} // namespace segframe::detail
