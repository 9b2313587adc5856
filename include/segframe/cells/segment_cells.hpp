// Shows a glyph in a cell that is made of strokes. This is the run-time half of cell_plan.hpp, which explains
// glyph words, kinds, routes and masked writes.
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

    /// Lights the glyph in this record and the wanted marks, and turns off the rest of the cell. Returns the
    /// parts that the cell lacks. A blank lights nothing, so it also counts as a missing glyph.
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

    /// Lights exactly these strokes and marks, and turns off the rest of the cell. If the cell cannot, it
    /// changes nothing and returns false.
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

    /// Writes a glyph word into the frames, by the path of the glass.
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
    /// The shape of one kind of cell. Only a program that prints raw strokes has this table.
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

    /// Reads a number from flash, lowest byte first.
    template <size_t... Byte>
    static SEGFRAME_INLINE constexpr glyph_word little_endian(const uint8_t* bytes,
                                                              index_sequence<Byte...> /*bytes*/) {
        return static_cast<glyph_word>((... | (glyph_word{load(bytes[Byte])} << 8 * Byte)));
    }

    /// The glyph word in a record, for one kind of cell. With one font, the record holds nothing else, so it
    /// needs no shift or mask.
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

    /// Writes a word that is in the order of the stroke letters.
    template <class Store>
    static SEGFRAME_INLINE constexpr void put_by_route(Store& store, size_t cell, glyph_word word) {
        if constexpr (plan.path == cell_path::routed) {
            constexpr size_t longest_route = of_kinds<&cell_kind::route_size>::largest;
            put_in_wire_order(store, row{cell}, routed(cell, word, make_index_sequence<longest_route>{}));
        } else {
            put_each_stroke(store, cell, kind_of(cell).template get<&cell_kind::route_size>(), word);
        }
    }

    /// `put_by_route` as a function that is not inlined, so that its callers share one copy.
    template <class Store>
    SEGFRAME_OUT_OF_LINE static constexpr void call_put_by_route(Store& store, size_t cell, glyph_word word) {
        put_by_route(store, cell, word);
    }

    /// Follows a cell's route: turns a word in the order of the letters into one in wire order. The fold is a
    /// loop over the bits, written out so that it needs no counter.
    template <size_t... Bit>
    static SEGFRAME_INLINE constexpr auto routed(size_t cell, glyph_word word,
                                                 index_sequence<Bit...> /*bits*/) {
        const typename rows::route_row route{rows::route_of_cell::at(cell)};
        decltype(route.template get<&route_step::target>()) wired = 0;
        (route_one_bit<Bit>(route, word, wired), ...);
        return wired;
    }

    /// If this bit of `word` is set, sets its bit in `wired`. A clear bit reads no step, so `Bit` may be past
    /// the end of a short route.
    template <size_t Bit, class Word>
    static SEGFRAME_INLINE constexpr void route_one_bit(const typename rows::route_row& route,
                                                        glyph_word word, Word& wired) {
        if ((word >> Bit & 1U) != 0) {
            wired |= (route + Bit).template get<&route_step::target>();
        }
    }

    /// Carries out a cell's chain of masked writes, starting with `write`.
    template <class Store, class Word>
    static SEGFRAME_INLINE constexpr void put_in_wire_order(Store& store, row write, Word word) {
        constexpr size_t span = plan.span;
        for (;;) {
            const auto mask = static_cast<window<span>>(write.template get<&masked_write::mask>());
            const auto bits = static_cast<window<span>>(word >> write.template get<&masked_write::down>());
            const size_t offset = write.template get<&masked_write::offset>();
            const unsigned shift = write.template get<&masked_write::up>();
            const unsigned frame_bit = write.template get<&masked_write::frame_bit>();
            blend<span>(store, offset, shift, mask, bits, frame_bit);
            if (write.template get<&masked_write::next>() == 0) {
                return;
            }
            write = row{write.template get<&masked_write::next>()};
        }
    }

    /// Writes the lowest `count` bits of the word one at a time, at the positions in the cell's route.
    /// `count` must not be 0.
    template <class Store>
    static SEGFRAME_INLINE constexpr void put_each_stroke(Store& store, size_t cell, size_t count,
                                                          glyph_word word) {
        typename rows::route_row step{rows::route_of_cell::at(cell)};
        const typename rows::route_row end = step + count;
        do {
            const unsigned position = step.template get<&route_step::target>();
            uint8_t& held = store.bytes.items[position / 8];
            const unsigned shift = bit_in_byte(position);
            const bool differs = ((unsigned{held} >> shift ^ word) & 1U) != 0;
            if (differs) {
                held = static_cast<uint8_t>(held ^ 1U << shift);
                store.touch(rows::frame_bit_of_byte(position / 8));
            }
            word >>= 1;
        } while (++step != end);
    }
};

} // namespace segframe::detail
