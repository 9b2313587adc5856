// A set of cells that share their writers, as types: its plan, and the fonts that come of it.
#pragma once

#include "../support/lookup.hpp"
#include "cell_plan.hpp"

namespace segframe::detail {

/// A font for one cell shape. Numbers have a table of their own, so that a program that prints only numbers
/// leaves the letters out.
template <const glass_table& Glass, class Bits, uint64_t Low, uint64_t High, size_t Count>
struct compiled_font {
    static constexpr array<Bits, Count> compile() {
        const cell_shape shape = cell_shape::unpacked({Low, High});
        array<Bits, Count> made{};
        for (unsigned index = 0; index < Count; ++index) {
            const unsigned glyph = Count < glyph_count ? glyph_of_digit(index) : index;
            made.items[index] = static_cast<Bits>(shape.draw(access::state(Glass).glyphs, glyph));
        }
        return made;
    }

    SEGFRAME_IN_FLASH static constexpr array<Bits, Count> table = compile();

    static constexpr bool complete() {
        bool all = true;
        for (const Bits glyph : table.items) {
            all = all && glyph != 0;
        }
        return all;
    }
};

template <class Plan, const glass_table& Glass>
inline constexpr auto survey_for =
    survey_cells<parsed_for<Glass>.map.cell_count()>(parsed_for<Glass>.map, placed_for<Plan, Glass>.places);

/// A glass's majority has a set of its own, so that a few odd cells cost nothing until they are drawn.
enum class which_cells : uint8_t { all, majority };
enum class cell_order : uint8_t { rising, falling };

template <size_t Cells>
constexpr cell_survey<Cells> pick_cells(const cell_survey<Cells>& cells, which_cells which,
                                        cell_order order) {
    cell_survey<Cells> picked;
    for (size_t index = 0; index < cells.size; ++index) {
        const surveyed_cell& each = cells[order == cell_order::rising ? index : cells.size - 1 - index];
        if (which == which_cells::all || each.in_majority) {
            picked.add(each);
        }
    }
    return picked;
}

template <class Plan, const glass_table& Glass, which_cells Which, cell_order Order = cell_order::rising>
class cell_set {
    // Three variables, so that each gets the compiler's whole allowance of steps.
    static constexpr auto surveyed = pick_cells(survey_for<Plan, Glass>, Which, Order);
    static constexpr auto numbering = number_cells(surveyed, Plan::chips);

  public:
    static constexpr auto plan = plan_cells(surveyed, numbering, Plan::chips, access::state(Glass).glyphs);
    static constexpr size_t size = plan.cells.size;

    struct cells {
        static constexpr const auto& value = plan.cells;
    };
    struct parts {
        static constexpr const auto& value = plan.parts;
    };

    using glyph_word = uint_holding<plan.glyph_bits>;
    using wire_word = uint_holding<plan.wire_bits>;
    struct lone_stroke {
        uint_holding<Plan::size> offset;
        uint8_t mask; ///< 0 where the cell has fewer strokes than others
    };
    using route_step = conditional_t<plan.path == cell_path::per_stroke, lone_stroke, wire_word>;

    static constexpr route_step step_of(uint32_t route) {
        if constexpr (plan.path == cell_path::per_stroke) {
            const auto position = static_cast<unsigned>(route);
            return {static_cast<uint_holding<Plan::size>>(position / 8),
                    position == nowhere ? uint8_t{0} : mask_of(position)};
        } else {
            return static_cast<route_step>(route);
        }
    }

    static constexpr size_t index_of(size_t number) {
        size_t index = 0;
        while (index + 1 < size && plan.cells[index].number != number) {
            ++index;
        }
        return index;
    }

    /// From a font of `Count` glyphs.
    template <size_t Count> static SEGFRAME_INLINE constexpr glyph_word look_up(size_t font, unsigned glyph) {
        if constexpr (plan.fonts.size == 1) {
            return load(font_of<0, Count>::table.items[glyph]);
        } else {
            return load(load(font_list<Count, make_index_sequence<plan.fonts.size>>::of[font])[glyph]);
        }
    }

    /// Then a writer need not test what it looks up.
    template <size_t Count> static constexpr bool has_every_glyph() {
        return font_list<Count, make_index_sequence<plan.fonts.size>>::complete;
    }

    struct extras {
        static constexpr const auto& value = access::state(access::state(Glass).glyphs).extras;

        uint32_t bytes;

        static constexpr extras of_row(size_t index) { return {value[index]}; }
    };

    struct frame_bit_row {
        typename Plan::frame_set frame_bit;

        static constexpr frame_bit_row of_row(size_t offset) {
            return {static_cast<typename Plan::frame_set>(
                Plan::chips.frame_bit_at(static_cast<unsigned>(offset * 8)))};
        }
    };
    using frame_of_byte = row_table<frame_bit_row, 0, Plan::size>;

    struct shape_row {
        cell_shape shape;

        static constexpr shape_row of_row(size_t font) { return {cell_shape::unpacked(plan.fonts[font])}; }
    };
    using shapes = row_table<shape_row, 0, plan.fonts.size>;

  private:
    template <size_t Font, size_t Count>
    using font_of = compiled_font<Glass, glyph_word, plan.fonts[Font].low, plan.fonts[Font].high, Count>;

    template <size_t Count, class Fonts> struct font_list;
    template <size_t Count, size_t... Font> struct font_list<Count, index_sequence<Font...>> {
        SEGFRAME_IN_FLASH static constexpr const glyph_word* of[sizeof...(Font)] = {
            font_of<Font, Count>::table.items...};
        static constexpr bool complete = (font_of<Font, Count>::complete() && ...);
    };
};

} // namespace segframe::detail
