// Compiles a font for a panel. A glyph record holds one character, for every kind of cell on the glass: first
// the glyph words of the segment cells, and then the columns of the dot cells.
#pragma once

#include "../font/dot_font.hpp"
#include "descriptors.hpp"
#include "dot_cells.hpp"

namespace segframe::detail {

// A glyph set says which characters a table of records holds. A program links only the sets that it prints
// from, so one that prints only numbers has no letters.

/// Every glyph of the font, by its index.
template <const glass_table& Glass> struct every_glyph {
    static constexpr size_t count = glyph_count + access::state(access::state(Glass).glyphs).extras.size;
    static constexpr unsigned glyph_at(unsigned index) { return index; }
};

/// The digits of one base, by their values.
template <unsigned Base> struct digit_glyphs {
    static constexpr size_t count = Base;
    static constexpr unsigned glyph_at(unsigned index) { return glyph_of_digit(index); }
};

/// A few characters, in the order given.
template <char... Characters> struct some_glyphs {
    static constexpr size_t count = sizeof...(Characters);

    static constexpr unsigned glyph_at(unsigned index) {
        const char characters[] = {Characters...};
        return glyph_of(characters[index]);
    }
};

/// The glyph words of one font.
template <const glass_table& Glass, class GlyphSet>
constexpr array<uint32_t, GlyphSet::count> draw_words(packed_shape packed) {
    const cell_shape shape = cell_shape::unpacked(packed);
    array<uint32_t, GlyphSet::count> words{};
    for (unsigned index = 0; index < GlyphSet::count; ++index) {
        words.items[index] = shape.draw(access::state(Glass).glyphs, GlyphSet::glyph_at(index));
    }
    return words;
}

/// True if the glass declares dot cells.
template <const glass_table& Glass> inline constexpr bool has_dots = access::state(Glass).grids.size != 0;

/// The columns of each glyph for one kind of dot cell, in wire order.
template <size_t Count> struct drawn_columns {
    uint8_t of[Count][most_dots_a_side]{};
    bool complete = true; ///< no glyph but the space is blank
};

template <const glass_table& Glass, class GlyphSet>
constexpr drawn_columns<GlyphSet::count> draw_columns(const dot_kind& kind, dot_path path) {
    drawn_columns<GlyphSet::count> drawn;
    for (unsigned index = 0; index < GlyphSet::count; ++index) {
        const unsigned glyph = GlyphSet::glyph_at(index);
        const dot_picture picture = picture_of(access::state(Glass).glyphs, glyph, kind.columns, kind.rows);
        drawn.complete = drawn.complete && (glyph == space_glyph || !picture.is_blank());
        for (unsigned column = 0; column < kind.columns; ++column) {
            drawn.of[index][column] = kind.wire_column(picture, column);
        }
        if (path == dot_path::stream) {
            close_gaps(drawn.of[index], picture.columns, picture.rows);
        }
    }
    return drawn;
}

/// The table in flash that has a record for each glyph of a set.
template <class Plan, const glass_table& Glass, class GlyphSet> class glyph_records {
    static constexpr const auto& plan = descriptors<Plan, Glass>::plan;

    static constexpr size_t count_dot_bytes() {
        if constexpr (has_dots<Glass>) {
            return dot_cells<Plan, Glass>::plan.record_size;
        } else {
            return 0;
        }
    }
    static constexpr size_t record_size = plan.record_size + count_dot_bytes();

    /// The spare bytes before the first record, and after the last one.
    static constexpr size_t find_margin() {
        if constexpr (has_dots<Glass>) {
            return dot_cells<Plan, Glass>::plan.margin();
        } else {
            return 0;
        }
    }
    static constexpr size_t margin = find_margin();

    // A glyph word is read whole, so the last record may be followed by a few bytes that belong to no glyph.
    static constexpr size_t last_word_end =
        lookup_facts<typename descriptors<Plan, Glass>::kinds, &cell_kind::byte>::largest + plan.word_size;
    using bytes =
        array<uint8_t, 2 * margin + (GlyphSet::count - 1) * record_size + larger(record_size, last_word_end)>;

    // A variable for each font, so that each has the compiler's whole limit on steps.
    template <size_t Font> static constexpr auto words = draw_words<Glass, GlyphSet>(plan.fonts[Font].shape);

    template <size_t Font> static constexpr void add_font(bytes& records) {
        const unsigned position = plan.fonts[Font].position;
        for (size_t glyph = 0; glyph < GlyphSet::count; ++glyph) {
            size_t offset = margin + glyph * record_size + position / 8;
            for (uint32_t rest = words<Font>.items[glyph] << position % 8; rest != 0; rest >>= 8) {
                records.items[offset++] |= static_cast<uint8_t>(rest);
            }
        }
    }

    template <size_t Kind>
    static constexpr auto columns = draw_columns<Glass, GlyphSet>(dot_cells<Plan, Glass>::plan.kinds[Kind],
                                                                  dot_cells<Plan, Glass>::plan.path);

    template <size_t Kind> static constexpr void add_dot_kind(bytes& records) {
        const dot_kind& kind = dot_cells<Plan, Glass>::plan.kinds[Kind];
        for (size_t glyph = 0; glyph < GlyphSet::count; ++glyph) {
            for (size_t column = 0; column < kind.columns; ++column) {
                records.items[margin + glyph * record_size + plan.record_size + kind.byte + column] =
                    columns<Kind>.of[glyph][column];
            }
        }
    }

    template <size_t... Kind>
    static constexpr void add_dot_kinds(bytes& records, index_sequence<Kind...> /*kinds*/) {
        (add_dot_kind<Kind>(records), ...);
    }

    template <size_t... Kind> static constexpr bool all_complete(index_sequence<Kind...> /*kinds*/) {
        return (columns<Kind>.complete && ...);
    }

    template <size_t... Font> static constexpr bytes compile(index_sequence<Font...> /*fonts*/) {
        bytes records{};
        (add_font<Font>(records), ...);
        if constexpr (has_dots<Glass>) {
            add_dot_kinds(records, make_index_sequence<dot_cells<Plan, Glass>::plan.kinds.size>{});
        }
        return records;
    }

    SEGFRAME_IN_FLASH static constexpr bytes table = compile(make_index_sequence<plan.fonts.size>{});

  public:
    /// True if every dot cell has a picture for every glyph of the set.
    static constexpr bool has_all_pictures() {
        return all_complete(make_index_sequence<dot_cells<Plan, Glass>::plan.kinds.size>{});
    }

    /// The address of a record, by the index of its glyph in the set.
    static SEGFRAME_INLINE constexpr const uint8_t* at(size_t index) {
        return table.items + margin + index * record_size;
    }
};

} // namespace segframe::detail
