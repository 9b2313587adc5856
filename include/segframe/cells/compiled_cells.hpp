// The cells of a field at run time: one 32-bit value, and functions that every field of the panel shares.
#pragma once

#include "../glass/warnings.hpp"
#include "abilities.hpp"
#include "glyph_records.hpp"
#include "mark_places.hpp"
#include "segment_cells.hpp"

namespace segframe::detail {

/// How many cells of the glass have a lower number.
constexpr int index_of_cell(const glass_map& map, size_t number) {
    int index = 0;
    for (size_t lower = 0; lower < number; ++lower) {
        index += map.cells[lower] != 0 ? 1 : 0;
    }
    return index;
}

/// The `Cells` of a panel; content/cells_contract.hpp says what the members do. The type does not depend on
/// the field, so each writer is compiled once for a panel.
template <class Plan, const glass_table& Glass> class compiled_cells {
    template <class GlyphSet> using records = glyph_records<Plan, Glass, GlyphSet>;

    static constexpr const glass_map& map = parsed_for<Glass>.map;
    static constexpr const font_table& glyphs = access::state(access::state(Glass).glyphs);

  public:
    /// A cell's index on the glass. In a field that runs from right to left it is the complement of that
    /// index, so that cursors always rise.
    using cursor = int;
    using glyph = const uint8_t*;
    using segments = segment_cells<Plan, Glass>;

    /// The cells from one number to another. They must exist. Only the compiler should run this.
    static constexpr compiled_cells of(cell_run run) {
        const int first = index_of_cell(map, run.first);
        const cursor start = run.first <= run.last ? first : ~first;
        const cursor stop = start + static_cast<int>(run.size());
        field_marks found;
        for (cursor cell = start; cell != stop; ++cell) {
            found.add(cell_abilities<Glass>::value[index_at(cell)]);
        }
        return {start, stop, found.electrodes << marks_shift | found.in_own_cells() << own_cells_shift};
    }

    /// The reverse of `of`, for the host.
    constexpr cell_run run() const { return {number_at(begin()), number_at(end() - 1)}; }

    SEGFRAME_INLINE constexpr cursor begin() const { return static_cast<int16_t>(packed_); }
    SEGFRAME_INLINE constexpr cursor end() const {
        return static_cast<cursor>(static_cast<int32_t>(packed_) >> end_shift);
    }
    SEGFRAME_INLINE constexpr size_t size() const { return static_cast<size_t>(end() - begin()); }

    SEGFRAME_INLINE constexpr compiled_cells part(cursor first, cursor stop) const {
        return {first, stop, packed_ & uint32_t{0xF} << marks_shift};
    }

    SEGFRAME_INLINE constexpr bool has(mark_set wanted) const {
        return includes(marks_on_glass, wanted) &&
               includes(static_cast<mark_set>(packed_ >> marks_shift & 3), wanted);
    }

    static constexpr bool may_give_cells_to_marks = cell_abilities<Glass>::has_room_for_mark_glyphs();
    SEGFRAME_INLINE constexpr bool gives_a_cell_to(mark_set mark) const {
        return (packed_ >> own_cells_shift & static_cast<unsigned>(mark)) != 0;
    }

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

    static constexpr bool may_have_extra_glyphs = glyphs.extras.size != 0;
    static constexpr unsigned extra_glyph([[maybe_unused]] uint32_t utf8_bytes) {
        constexpr unsigned count = glyphs.extras.size;
        if constexpr (count != 0) {
            for (unsigned index = 0; index < count; ++index) {
                if (load(row_table<extra_row, 0, count>::rows.items[index].utf8_bytes) == utf8_bytes) {
                    return glyph_count + index;
                }
            }
        }
        return no_glyph;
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
        return segments::show(store, index_at(cell), wanted, with);
    }

    template <class Store> static constexpr bool show_strokes(Store& store, cursor cell, stroke wanted) {
        return segments::show_strokes(store, index_at(cell), wanted);
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr mark_set lit_marks(const Store& store, cursor cell) {
        return mark_places<Plan, Glass>::lit(store, index_at(cell));
    }

    friend constexpr bool operator==(compiled_cells left, compiled_cells right) {
        return left.packed_ == right.packed_;
    }

  private:
    // From the lowest bit, `packed_` holds the first cursor, the marks that the field has, the marks that
    // take a cell, and the end cursor. One integer is passed in one register, where a struct may go through
    // memory.
    static constexpr unsigned marks_shift = 16;
    static constexpr unsigned own_cells_shift = 18;
    static constexpr unsigned end_shift = 23;

    SEGFRAME_INLINE constexpr compiled_cells(cursor first, cursor stop, uint32_t shifted_marks)
        : packed_{static_cast<uint16_t>(first) | shifted_marks | static_cast<uint32_t>(stop) << end_shift} {}

    static SEGFRAME_INLINE constexpr size_t index_at(cursor cell) {
        return static_cast<size_t>(cell < 0 ? ~cell : cell);
    }

    static constexpr size_t number_at(cursor cell) {
        size_t number = 0;
        for (size_t seen = 0; number < last_cell; ++number) {
            if (map.has_cell(number) && seen++ == index_at(cell)) {
                break;
            }
        }
        return number;
    }

    static SEGFRAME_INLINE constexpr unsigned abilities_of(cursor cell) {
        return lookup<cell_abilities<Glass>, &cell_facts::abilities>::at(index_at(cell));
    }

    static constexpr mark_set marks_on_glass = cell_abilities<Glass>::marks_of_any();

  public:
    /// True if all cells share one font, which has every digit.
    static constexpr bool has_one_kind_of_digit =
        segments::plan.fonts.size == 1 && shows_all(cell_shape::unpacked(segments::plan.fonts[0].shape),
                                                    access::state(Glass).glyphs, "0123456789");

  private:
    static constexpr uint32_t largest_extra() {
        uint32_t largest = 0;
        for (const uint32_t each : glyphs.extras) {
            largest = larger(largest, each);
        }
        return largest;
    }

    struct extra_row {
        uint_holding<largest_extra()> utf8_bytes;

        static constexpr extra_row of_row(size_t index) {
            return {static_cast<decltype(utf8_bytes)>(glyphs.extras[index])};
        }
    };

    uint32_t packed_;
};

} // namespace segframe::detail
