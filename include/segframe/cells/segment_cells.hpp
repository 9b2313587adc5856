// Shows a glyph in a cell that is made of strokes.
#pragma once

#include "../font/symbol.hpp"
#include "../image/places.hpp"
#include "descriptors.hpp"

namespace segframe::detail {

/// The segment cells of a panel, counted from 0 in the order of their numbers.
template <class Plan, const glass_table& Glass> class segment_cells {
    using rows = descriptors<Plan, Glass>;
    using kind_row = typename rows::kind_row;
    template <auto Member> using of_kinds = lookup_facts<typename rows::kinds, Member>;

  public:
    static constexpr const auto& plan = rows::plan;

    /// A cell, as a place in the table of masked writes.
    using row = typename rows::write_row;

    /// A bit for each electrode of a cell.
    using glyph_word =
        fast<uint_holding<of_kinds<&cell_kind::mask>::largest | of_kinds<&cell_kind::point>::largest |
                          of_kinds<&cell_kind::colon>::largest>>;

    /// Lights the glyph in this record and the marks, and turns off the rest of the cell.
    template <class Store>
    static SEGFRAME_INLINE constexpr missing show(Store& store, size_t cell, const uint8_t* record,
                                                  mark_set wanted) {
        const kind_row kind = kind_of(cell);
        glyph_word word = word_in(record, kind);
        const missing lacking = word == 0 ? missing::glyph : missing::nothing;
        const missing result = lacking | add_marks(kind, wanted, word);
        put(store, row{cell}, word);
        return result;
    }

    /// The same for any strokes. It changes nothing, and returns false, unless the cell can light exactly
    /// those.
    template <class Store> static constexpr bool show_strokes(Store& store, size_t cell, stroke wanted) {
        constexpr size_t kind_count = plan.kinds.size;
        const size_t kind_index = rows::kind_of_cell::at(cell);
        const kind_row kind{kind_index};
        const stroke unmarked = without(wanted, marks);
        auto word = static_cast<glyph_word>(
            load(row_table<shape_row, 0, kind_count>::rows.items[kind_index]).shape.draw(unmarked));
        const bool has_strokes = word != 0 || unmarked == stroke::none;
        if (!has_strokes || add_marks(kind, marks_among(wanted), word) != missing::nothing) {
            return false;
        }
        put(store, row{cell}, word);
        return true;
    }

    /// The glyph word in a record, on a glass with one font.
    static SEGFRAME_INLINE constexpr glyph_word only_word(const uint8_t* record) {
        return word_in(record, kind_row{0});
    }

    /// Writes a glyph word into the frames.
    template <class Store>
    static SEGFRAME_INLINE constexpr void put(Store& store, const row& cell, glyph_word word) {
        if constexpr (plan.path == cell_path::direct) {
            put_in_wire_order(store, cell, word);
        } else if constexpr (plan.fonts.size == 1) {
            call_put_by_route(store, cell.index(), word); // one copy, shared with `write_small_integer`
        } else {
            put_by_route(store, cell.index(), word);
        }
    }

  private:
    struct shape_row {
        cell_shape shape;

        static constexpr shape_row of_row(size_t kind) {
            return {cell_shape::unpacked(plan.fonts[narrow_cast<size_t>(plan.kinds[kind].font)].shape)};
        }
    };

    static SEGFRAME_INLINE constexpr kind_row kind_of(size_t cell) {
        return kind_row{rows::kind_of_cell::at(cell)};
    }

    /// Adds to the word those of the wanted marks that the cell has, and returns the others.
    static SEGFRAME_INLINE constexpr missing add_marks(const kind_row& kind, mark_set wanted,
                                                       glyph_word& word) {
        auto left = static_cast<unsigned>(wanted);
        if (includes(wanted, mark_set::point) && kind.template get<&cell_kind::point>() != 0) {
            word |= kind.template get<&cell_kind::point>();
            left -= static_cast<unsigned>(mark_set::point);
        }
        if (includes(wanted, mark_set::colon) && kind.template get<&cell_kind::colon>() != 0) {
            word |= kind.template get<&cell_kind::colon>();
            left -= static_cast<unsigned>(mark_set::colon);
        }
        return static_cast<missing>(left);
    }

    template <size_t... Byte>
    static SEGFRAME_INLINE constexpr glyph_word little_endian(const uint8_t* bytes,
                                                              index_sequence<Byte...> /*bytes*/) {
        return static_cast<glyph_word>((... | (glyph_word{load(bytes[Byte])} << 8 * Byte)));
    }

    static SEGFRAME_INLINE constexpr glyph_word word_in(const uint8_t* record, const kind_row& kind) {
        const glyph_word word = little_endian(record + kind.template get<&cell_kind::byte>(),
                                              make_index_sequence<plan.word_size>{});
        if constexpr (plan.fonts.size == 1) {
            return word;
        } else {
            return static_cast<glyph_word>(word >> kind.template get<&cell_kind::shift>() &
                                           kind.template get<&cell_kind::mask>());
        }
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr void put_by_route(Store& store, size_t cell, glyph_word word) {
        if constexpr (plan.path == cell_path::routed) {
            constexpr size_t longest_route = of_kinds<&cell_kind::route_size>::largest;
            put_in_wire_order(store, row{cell}, routed(cell, word, make_index_sequence<longest_route>{}));
        } else {
            put_each_stroke(store, cell, kind_of(cell).template get<&cell_kind::route_size>(), word);
        }
    }

    template <class Store>
    SEGFRAME_OUT_OF_LINE static constexpr void call_put_by_route(Store& store, size_t cell, glyph_word word) {
        put_by_route(store, cell, word);
    }

    /// The word in wire order.
    template <size_t... Bit>
    static SEGFRAME_INLINE constexpr auto routed(size_t cell, glyph_word word,
                                                 index_sequence<Bit...> /*bits*/) {
        const typename rows::route_row route{rows::route_of_cell::at(cell)};
        decltype(route.template get<&route_step::target>()) wired = 0;
        (((word >> Bit & 1U) != 0 ? void(wired |= (route + Bit).template get<&route_step::target>())
                                  : void()),
         ...);
        return wired;
    }

    template <class Store, class Word>
    static SEGFRAME_INLINE constexpr void put_in_wire_order(Store& store, row write, Word word) {
        constexpr size_t span = plan.span;
        for (;;) {
            const auto mask = static_cast<window<span>>(write.template get<&masked_write::mask>());
            const auto bits = static_cast<window<span>>(word >> write.template get<&masked_write::down>());
            blend<span>(store, write.template get<&masked_write::offset>(),
                        write.template get<&masked_write::up>(), mask, bits,
                        write.template get<&masked_write::frame_bit>());
            if (write.template get<&masked_write::next>() == 0) {
                return;
            }
            write = row{write.template get<&masked_write::next>()};
        }
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr void put_each_stroke(Store& store, size_t cell, size_t count,
                                                          glyph_word word) {
        typename rows::route_row step{rows::route_of_cell::at(cell)};
        const typename rows::route_row end = step + count;
        do {
            const unsigned position = step.template get<&route_step::target>();
            uint8_t& held = store.bytes.items[position / 8];
            const unsigned bit_in_byte = ~position % 8;
            const bool differs = ((unsigned{held} >> bit_in_byte ^ word) & 1U) != 0;
            if (differs) {
                held = static_cast<uint8_t>(held ^ 1U << bit_in_byte);
                store.touch(rows::frame_bit_of_byte(position / 8));
            }
            word >>= 1;
        } while (++step != end);
    }
};

} // namespace segframe::detail
