// The cells of a field at run time: a character is one look-up and a few masked writes.
#pragma once

#include "../image/places.hpp"
#include "descriptors.hpp"

namespace segframe::detail {

/// What the writers know of a field: a range of cursors, each cell's glyph words, and how to put one. A word
/// of 0 means that the cell cannot show the glyph. `Rows` is a `whole_set` or a `described_field`.
template <class Rows> struct compiled_cells : Rows {
    using set = typename Rows::set;
    using cursor = typename Rows::cursor;
    using bits = fast<typename set::glyph_word>;

    SEGFRAME_INLINE constexpr bool has_points() const {
        return this->template any_has<&planned_cell::point>();
    }
    SEGFRAME_INLINE constexpr bool has_colons() const {
        return this->template any_has<&planned_cell::colon>();
    }

    static constexpr size_t extra_count() {
        constexpr size_t count = set::extras::value.size;
        return count;
    }
    static SEGFRAME_INLINE constexpr uint32_t extra(size_t index) {
        return load(row_table<typename set::extras, 0, extra_count()>::rows.items[index].bytes);
    }

    static SEGFRAME_INLINE constexpr bits glyph(cursor cell, unsigned index) {
        return set::template look_up<glyph_count + extra_count()>(of<&planned_cell::font>(cell), index);
    }
    /// `Base` is 10 or 16.
    template <size_t Base> static SEGFRAME_INLINE constexpr bits digit(cursor cell, unsigned value) {
        return set::template look_up<Base>(of<&planned_cell::font>(cell), value);
    }
    template <size_t Base> static constexpr bool shows_every_digit = set::template has_every_glyph<Base>();
    static SEGFRAME_INLINE constexpr bits point(cursor cell) { return of<&planned_cell::point>(cell); }
    static SEGFRAME_INLINE constexpr bits colon(cursor cell) { return of<&planned_cell::colon>(cell); }
    static SEGFRAME_INLINE constexpr bits dash(cursor cell) { return of<&planned_cell::dash>(cell); }

    static constexpr bits draw(cursor cell, stroke wanted) {
        const stroke unmarked = without(wanted, marks);
        const uint32_t lit =
            load(set::shapes::rows.items[of<&planned_cell::font>(cell)]).shape.draw(unmarked);
        const bool pointed = overlaps(wanted, stroke::point);
        const bool with_colon = overlaps(wanted, stroke::colon);
        if ((lit == 0 && unmarked != stroke::none) || (pointed && point(cell) == 0) ||
            (with_colon && colon(cell) == 0)) {
            return 0;
        }
        return static_cast<bits>(lit | (pointed ? point(cell) : 0U) | (with_colon ? colon(cell) : 0U));
    }

    template <class Store> static SEGFRAME_INLINE constexpr void put(Store& store, cursor cell, bits lit) {
        if constexpr (set::plan.path == cell_path::direct) {
            put_parts(store, cell, lit);
        } else if constexpr (set::plan.path == cell_path::routed) {
            put_routed(store, cell, lit, make_index_sequence<set::plan.routed_bits>{});
        } else {
            put_strokes(store, Rows::route(cell), lit);
        }
    }

  private:
    using wire_bits = fast<typename set::wire_word>;

    template <auto Member> static SEGFRAME_INLINE constexpr auto of(cursor cell) {
        return Rows::template of_cell<Member>(cell);
    }

    // One copy of each of these two serves every writer.
    template <class Store, size_t... Bit>
    SEGFRAME_OUT_OF_LINE static constexpr void put_routed(Store& store, cursor cell, bits lit,
                                                          index_sequence<Bit...> /*bits*/) {
        wire_bits wired = 0;
        const auto& route = Rows::route(cell);
        (((lit >> Bit & 1U) != 0 ? void(wired |= load(route.to[Bit])) : void()), ...);
        put_parts(store, cell, wired);
    }

    template <class Store>
    SEGFRAME_OUT_OF_LINE static constexpr void put_strokes(Store& store, const route_row<set>& route,
                                                           bits lit) {
        const auto* place = route.to;
        do {
            const size_t offset = load(place->offset);
            uint8_t& held = store.bytes.items[offset];
            const fast<uint8_t> mask = load(place->mask);
            const fast<uint8_t> change = (lit & 1U) != 0 ? mask & ~held : mask & held;
            if (change != 0) {
                held = static_cast<uint8_t>(held ^ change);
                store.touch(load(set::frame_of_byte::rows.items[offset].frame_bit));
            }
            lit >>= 1;
        } while (++place != route.to + set::plan.routed_bits);
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr void put_parts(Store& store, cursor cell, wire_bits lit) {
        constexpr size_t span = set::plan.span;
        for (auto part = Rows::first_part(cell);;
             part = Rows::later_part(part.template get<&masked_write::next>())) {
            blend<span>(store, part.template get<&masked_write::offset>(),
                        part.template get<&masked_write::up>(),
                        static_cast<window<span>>(part.template get<&masked_write::mask>()),
                        static_cast<window<span>>(lit >> part.template get<&masked_write::down>()),
                        part.template get<&masked_write::frame_bit>());
            if (part.template get<&masked_write::next>() == 0) {
                return;
            }
        }
    }
};

} // namespace segframe::detail
