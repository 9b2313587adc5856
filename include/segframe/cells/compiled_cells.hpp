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

struct cell_place {
    uint32_t rank = 0;
};

/// For a glass that has both segment cells and dot cells: each cell's rank, when the segment cells are
/// counted first.
template <const glass_table& Glass> struct cell_order {
    static constexpr auto find() {
        const glass_map& map = parsed_for<Glass>.map;
        list<cell_place, parsed_for<Glass>.map.cell_count()> found;
        uint32_t next_segments = 0;
        auto next_dots = narrow_cast<uint32_t>(map.cell_count() - count_dot_cells(map));
        for (size_t number = 0; number <= last_cell; ++number) {
            if (map.has_cell(number)) {
                found.add({map.is_dot_cell(number) ? next_dots++ : next_segments++});
            }
        }
        return found;
    }
    static constexpr auto value = find();
};

/// The `Cells` of a panel; content/cells_contract.hpp says what the members do. The type does not depend on
/// the field, so each writer is compiled once for a panel.
template <class Plan, const glass_table& Glass> class compiled_cells {
    template <class GlyphSet> using records = glyph_records<Plan, Glass, GlyphSet>;

    using dots = dot_cells<Plan, Glass>;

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
        if constexpr (has_dots<Glass>) {
            if (is_dots(cell)) {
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

    static constexpr size_t segment_count = segments::plan.cells.size;
    static constexpr bool has_segments = segment_count != 0;

    static SEGFRAME_INLINE constexpr bool is_dots([[maybe_unused]] cursor cell) {
        if constexpr (has_dots<Glass> && has_segments) {
            return lookup<cell_order<Glass>, &cell_place::rank>::at(index_at(cell)) >= segment_count;
        } else {
            return has_dots<Glass>;
        }
    }

    /// The index of a cell among the segment cells, or among the dot cells.
    static SEGFRAME_INLINE constexpr size_t own_index(cursor cell) {
        if constexpr (has_dots<Glass> && has_segments) {
            const size_t rank = lookup<cell_order<Glass>, &cell_place::rank>::at(index_at(cell));
            return rank < segment_count ? rank : rank - segment_count;
        } else {
            return index_at(cell);
        }
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr missing show_dots(Store& store, size_t cell, glyph record) {
        constexpr size_t first_dot_byte = segments::plan.record_size;
        constexpr bool has_every_picture = records<every_glyph<Glass>>::has_all_pictures();
        const uint8_t* const columns = dots::columns_in(record + first_dot_byte, cell);
        dots::template put<kept_in::flash>(store, cell, columns);
        return !has_every_picture && dots::is_blank(columns, cell) ? missing::glyph : missing::nothing;
    }

    static constexpr bool shows_every_digit() {
        const glyph_finder first_cell{map, access::state(Glass).glyphs, number_at(0)};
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
