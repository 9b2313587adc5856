// Plans the writes of a glass's segment cells. All of this runs in the compiler.
//
// An electrode is a stroke, some tied strokes, or a mark. A cell's glyph word has one bit for each electrode.
//
// 1. Survey (cell_survey.hpp). List each cell's electrodes, and compare the cells.
// 2. Choose a path (cell_path.hpp). If cells with the same strokes are wired alike, the glyph word is in wire
// order
//    and is written directly. If not, the word is in the order of the stroke letters, so that those cells
//    still share a font. Each cell then has a route: for each bit of the word, its bit in wire order or its
//    place in the frames.
// 3. Split (masked_writes.hpp). Cover a word in wire order with masked writes. One is enough for a compact
// cell. A cell
//    that crosses from one frame to the next, or is scattered, has a chain of them.
// 4. Sort the cells into kinds, and give each font its bits in a glyph record (this file). A record holds one
//    character for every font of the glass, so a half digit adds two bits to it.
#pragma once

#include "cell_path.hpp"

namespace segframe::detail {

/// The glyph words of the cells that have the same strokes in the same bits.
struct planned_font {
    packed_shape shape;
    uint32_t mask = 0;     ///< the bits of the word that are strokes
    unsigned position = 0; ///< of the word in a glyph record, in bits from the lowest bit of the first byte
};

/// What is the same in cells that have the same font and the same marks.
struct cell_kind {
    uint32_t font = 0;
    uint32_t point = 0; ///< as a glyph word; 0 if the cell has none
    uint32_t colon = 0;
    uint32_t route_size = 0;

    // The font gives these: `record[byte...] >> shift & mask` is the glyph word.
    uint32_t byte = 0;
    uint32_t shift = 0;
    uint32_t mask = 0;
};

struct planned_cell {
    uint32_t kind = 0;
    uint32_t route = 0; ///< the index of its first step
};

/// Where one bit of a glyph word goes: a mask in wire order on the routed path, and a position on the
/// per-stroke path.
struct route_step {
    uint32_t target = 0;
};

template <size_t Cells> struct cell_plan {
    list<planned_cell, Cells> cells;
    list<cell_kind, Cells> kinds;
    list<planned_font, Cells> fonts;
    list<masked_write, Cells * most_electrodes> writes; ///< the first of each cell, then the rest
    list<route_step, Cells * most_electrodes> routes;
    cell_path path = cell_path::direct;
    unsigned span = 1;        ///< bytes of the frames in each masked write
    unsigned word_size = 1;   ///< bytes that are read from a record for each glyph word
    unsigned record_size = 0; ///< in bytes
    uint32_t frame_bits = 0;  ///< on the per-stroke path, the frames that hold an electrode
};

/// The index of the first item that `matches`. If there is none, `wanted` is added.
template <class Item, size_t Capacity, class Matches>
constexpr uint32_t find_or_add(list<Item, Capacity>& items, const Item& wanted, Matches matches) {
    size_t index = 0;
    while (index < items.size && !matches(items[index])) {
        ++index;
    }
    if (index == items.size) {
        items.add(wanted);
    }
    return narrow_cast<uint32_t>(index);
}

template <size_t Cells> constexpr uint32_t add_kind(cell_plan<Cells>& plan, const electrodes& glyph) {
    planned_font font{packed_shape_of(glyph)};
    cell_kind kind;
    for (const electrode& each : glyph) {
        const uint32_t own_bit = uint32_t{1} << each.slot;
        if (each.strokes == stroke::point) {
            kind.point |= own_bit;
        } else if (each.strokes == stroke::colon) {
            kind.colon |= own_bit;
        } else {
            font.mask |= own_bit;
        }
    }
    kind.route_size = plan.path == cell_path::direct ? 0 : static_cast<uint32_t>(glyph.size);
    kind.font = find_or_add(plan.fonts, font,
                            [&font](const planned_font& other) { return other.shape == font.shape; });
    return find_or_add(plan.kinds, kind, [&kind](const cell_kind& other) {
        return other.font == kind.font && other.point == kind.point && other.colon == kind.colon;
    });
}

template <size_t Cells>
constexpr void add_route(cell_plan<Cells>& plan, const electrodes& glyph, const electrodes& wire) {
    for (size_t index = 0; index < glyph.size; ++index) {
        route_step& step = plan.routes[plan.routes.size + static_cast<size_t>(glyph[index].slot)];
        step.target = plan.path == cell_path::routed ? uint32_t{1} << wire[index].slot : wire[index].position;
    }
    plan.routes.size += glyph.size;
}

/// A cell's first write has the cell's own index. Its later writes go to the end of the list, in a chain.
template <size_t Cells>
constexpr void add_writes(cell_plan<Cells>& plan, size_t cell, const electrodes& wire,
                          const chip_set& chips) {
    masked_write* previous = nullptr;
    bool first = true;
    split_cell(wire, chips, plan.span, [&](masked_write write, unsigned position) {
        size_t index = cell;
        if (!first) {
            index = plan.writes.size++;
            previous->next = static_cast<uint32_t>(index);
        }
        write.frame_bit = chips.frame_bit_at(position);
        plan.writes[index] = write;
        previous = &plan.writes[index];
        first = false;
    });
}

/// Puts the fonts side by side in a record, the widest first. Each starts at a multiple of `alignment` bits,
/// and lies within `word_size` bytes. Returns the size of the record, in bytes.
template <size_t Cells> constexpr unsigned pack_fonts(cell_plan<Cells>& plan, unsigned alignment) {
    unsigned end = 0;
    for (unsigned width = 32; width != 0; --width) {
        for (planned_font& font : plan.fonts) {
            if (font.mask >> (width - 1) != 1) {
                continue;
            }
            while (end % alignment != 0 || end % 8 + width > 8 * plan.word_size) {
                ++end;
            }
            font.position = end;
            end += width;
        }
    }
    return (end + 7) / 8;
}

template <size_t Cells> constexpr void lay_out_records(cell_plan<Cells>& plan) {
    for (const planned_font& font : plan.fonts) {
        plan.word_size = larger(plan.word_size, (bit_width(font.mask) + 7) / 8);
    }
    // Fonts that start on whole bytes need no shift, so they do unless that makes the record longer.
    const unsigned aligned_size = pack_fonts(plan, 8);
    const unsigned tight_size = pack_fonts(plan, 1);
    plan.record_size = pack_fonts(plan, tight_size < aligned_size ? 1 : 8);
    for (cell_kind& kind : plan.kinds) {
        const planned_font& font = plan.fonts[narrow_cast<size_t>(kind.font)];
        kind.byte = font.position / 8;
        kind.shift = font.position % 8;
        kind.mask = font.mask;
    }
}

template <size_t Cells>
constexpr cell_plan<Cells> plan_cells(const cell_numbering<Cells>& numbering, const chip_set& chips) {
    cell_plan<Cells> plan;
    plan.span = numbering.span;
    plan.path = numbering.path;
    plan.writes.size = numbering.glyph.size;
    for (size_t cell = 0; cell < numbering.glyph.size; ++cell) {
        plan.cells.add({add_kind(plan, numbering.glyph[cell]), static_cast<uint32_t>(plan.routes.size)});
        if (plan.path != cell_path::direct) {
            add_route(plan, numbering.glyph[cell], numbering.wire[cell]);
        }
        if (plan.path != cell_path::per_stroke) {
            add_writes(plan, cell, numbering.wire[cell], chips);
        }
    }
    for (const route_step& step : plan.routes) {
        plan.frame_bits |=
            plan.path == cell_path::per_stroke ? chips.frame_bit_at(narrow_cast<unsigned>(step.target)) : 0;
    }
    lay_out_records(plan);
    return plan;
}

} // namespace segframe::detail
