// A field of cells at run time: a character is one look-up and a few masked writes.
#pragma once

#include "../image/places.hpp"
#include "field_plan.hpp"

namespace segframe::detail {

/// A font in the wire order of one cell shape. Numbers have a table of their own, so that a program
/// that prints only numbers leaves the letters out.
template <const glass_table& Glass, class Bits, uint64_t Low, uint64_t High> struct compiled_font {
    template <size_t Count> static constexpr array<Bits, Count> compile() {
        const cell_shape shape = cell_shape::unpacked(Low, High);
        array<Bits, Count> made{};
        for (unsigned index = 0; index < Count; ++index) {
            const unsigned glyph = Count == glyph_count ? index : glyph_of_digit(index);
            made.items[index] = static_cast<Bits>(shape.draw(access::state(Glass).glyphs, glyph));
        }
        return made;
    }

    template <size_t Count> SEGFRAME_IN_FLASH static constexpr array<Bits, Count> table = compile<Count>();
};

constexpr problem check_cells(const glass_map& glass, size_t first, size_t last) {
    for (size_t index = 0; index < cells_between(first, last); ++index) {
        const size_t cell = nth_cell(first, last, index);
        if (!glass.has_cell(cell)) {
            return {fault::cell_not_on_glass, cell};
        }
    }
    return {};
}

/// Cells `First` to `Last` in reading order, so `<4, 1>` runs from right to left.
template <class Plan, const glass_table& Glass, size_t First, size_t Last> struct cell_range {
    static constexpr size_t size = cells_between(First, Last);

    // After an error in the table, a second one about its cells would only distract.
    static constexpr problem verdict =
        placed_for<Plan, Glass>.report.found ? problem{} : check_cells(parsed_for<Glass>.map, First, Last);
};

/// What the text writers know of a field: its size, each cell's glyph words, and how to put one.
/// A word of 0 means that the cell cannot show the glyph.
template <class Plan, const glass_table& Glass, size_t First, size_t Last> class compiled_cells {
    static constexpr size_t count = cells_between(First, Last);
    static constexpr auto plan = plan_field<count>(parsed_for<Glass>.map, placed_for<Plan, Glass>.places,
                                                   Plan::chips, access::state(Glass).glyphs, First, Last);

    struct cell_rows {
        static constexpr const auto& value = plan.cells;
    };
    struct part_rows {
        static constexpr const auto& value = plan.parts;
    };
    template <auto Member> using of_cell = lookup<cell_rows, Member>;
    using parts = lookup_rows<part_rows, &cell_part::mask, &cell_part::offset, &cell_part::down,
                              &cell_part::up, &cell_part::flag, &cell_part::next>;

    using stored_bits = uint_holding<plan.used_bits>;

    template <size_t Cell>
    using font_of =
        compiled_font<Glass, stored_bits, plan.cells[Cell].shape.packed(0), plan.cells[Cell].shape.packed(8)>;

    template <size_t Count, class Cells> struct fonts;
    template <size_t Count, size_t... Cell> struct fonts<Count, indices<Cell...>> {
        SEGFRAME_IN_FLASH static constexpr const stored_bits* of[count] = {
            font_of<Cell>::template table<Count>.items...};
    };

    static constexpr array<cell_shape, count> all_shapes() {
        array<cell_shape, count> made{};
        for (size_t cell = 0; cell < count; ++cell) {
            made.items[cell] = plan.cells[cell].shape;
        }
        return made;
    }
    SEGFRAME_IN_FLASH static constexpr array<cell_shape, count> shapes = all_shapes();

  public:
    using bits = fast<stored_bits>;

    static constexpr size_t size() { return count; }
    static constexpr bool has_points() { return of_cell<&cell_plan::point>::largest != 0; }
    static constexpr bool has_colons() { return of_cell<&cell_plan::colon>::largest != 0; }

    static SEGFRAME_INLINE constexpr bits glyph(size_t cell, unsigned index) {
        return look_up<glyph_count>(cell, index);
    }
    static SEGFRAME_INLINE constexpr bits digit(size_t cell, unsigned value) {
        return look_up<16>(cell, value);
    }
    static SEGFRAME_INLINE constexpr bits point(size_t cell) { return of_cell<&cell_plan::point>::at(cell); }
    static SEGFRAME_INLINE constexpr bits colon(size_t cell) { return of_cell<&cell_plan::colon>::at(cell); }
    static SEGFRAME_INLINE constexpr bits dash(size_t cell) { return of_cell<&cell_plan::dash>::at(cell); }
    static constexpr bits draw(size_t cell, stroke wanted) {
        return static_cast<bits>(load(shapes.items[cell]).draw(wanted));
    }

    template <class Store> static SEGFRAME_INLINE constexpr void put(Store& store, size_t cell, bits lit) {
        constexpr size_t span = plan.span;
        for (typename parts::cursor part{cell};; part.advance(part.template get<&cell_part::next>())) {
            blend<span>(store, part.template get<&cell_part::offset>(), part.template get<&cell_part::up>(),
                        static_cast<window<span>>(part.template get<&cell_part::mask>()),
                        static_cast<window<span>>(lit >> part.template get<&cell_part::down>()),
                        part.template get<&cell_part::flag>());
            if (part.template get<&cell_part::next>() == 0) {
                return;
            }
        }
    }

  private:
    template <size_t Count> static SEGFRAME_INLINE constexpr bits look_up(size_t cell, unsigned index) {
        if constexpr (plan.one_shape) {
            return load(font_of<0>::template table<Count>.items[index]);
        } else {
            return load(load(fonts<Count, indices_below<count>>::of[cell])[index]);
        }
    }
};

} // namespace segframe::detail
