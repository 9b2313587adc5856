// Plans the writes of a glass's segment cells. All of this runs in the compiler.
//
// To show a character, firmware reads a *glyph word* from the font and copies its bits into the frames. The
// word has one bit for each *electrode* of the cell: a stroke, some tied strokes, or a mark. Copying one bit
// at a time would work on any glass, but it is slow. A *masked write* copies many bits at once: it shifts the
// word, and replaces the bits under a mask in one to four neighbouring bytes. The plan orders the bits of the
// word so that a cell needs few such writes, and so that many cells can share one font.
//
// Step 1 is the survey (cell_survey.hpp). It lists the electrodes of each cell. It notes which cells have the
// same strokes, and which of those are also *wired alike*, with their strokes in the same order and at the
// same distances in the frames.
//
// Step 2 chooses one path for the whole glass (cell_path.hpp). If all cells with the same strokes are wired
// alike, the font holds its words in wire order (electrodes.hpp), and they are written directly. If not, each
// cell would need its own font in wire order. So the font holds its words in the order of the stroke letters,
// and each cell gets a *route*, with one step for each bit of the word. On the routed path, a step gives the
// bit's place in wire order, and masked writes follow. On the per-stroke path, it gives the bit's position in
// the frames, and there are no masked writes.
//
// Step 3 splits each cell into masked writes (masked_writes.hpp). One is enough for a compact cell. A cell
// that is scattered, or that crosses from one frame to the next, has a chain of them.
//
// Step 4 finds what the cells can share (this file). Cells that have the same strokes in the same bits share
// a *font*. Cells that share a font, and have their marks in the same bits, are of one *kind*.
//
// Step 5 lays out the *glyph record* (this file). A record holds the words of one character for every font of
// the glass, side by side. So a half digit with two strokes can add as little as two bits to each record.
//
// descriptors.hpp then turns the plan into tables, glyph_records.hpp fills the records, and segment_cells.hpp
// follows the plan at run time.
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
    uint32_t font = 0;       ///< an index into the plan's fonts
    uint32_t point = 0;      ///< the glyph word that lights the point; 0 if the cell has none
    uint32_t colon = 0;      ///< the glyph word that lights the colon; 0 if the cell has none
    uint32_t route_size = 0; ///< the steps in each cell's route; 0 on the direct path

    // Where the font is in a record. Read from `byte` on, lowest byte first, then take `>> shift & mask`.
    uint32_t byte = 0;
    uint32_t shift = 0;
    uint32_t mask = 0;
};

/// What is particular to one cell. Its first masked write has the same index as the cell.
struct planned_cell {
    uint32_t kind = 0;  ///< an index into the plan's kinds
    uint32_t route = 0; ///< the index of its first step in the plan's routes
};

/// Where one bit of a glyph word goes: a mask in wire order on the routed path, and a position on the
/// per-stroke path.
struct route_step {
    uint32_t target = 0;
};

/// All that firmware needs to write the segment cells of one glass.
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

/// Returns the index of the kind of a cell with these electrodes. It adds the kind and its font if they are
/// new.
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

/// Appends a cell's route. `glyph` and `wire` are the same electrodes, with their slots in the font's word
/// and in wire order.
template <size_t Cells>
constexpr void add_route(cell_plan<Cells>& plan, const electrodes& glyph, const electrodes& wire) {
    for (size_t index = 0; index < glyph.size; ++index) {
        route_step& step = plan.routes[plan.routes.size + static_cast<size_t>(glyph[index].slot)];
        step.target = plan.path == cell_path::routed ? uint32_t{1} << wire[index].slot : wire[index].position;
    }
    plan.routes.size += glyph.size;
}

/// Adds a cell's masked writes. The first has the cell's own index, so that firmware needs no table to find
/// it. Any others go to the end of the list, chained by `next`.
template <size_t Cells>
constexpr void add_writes(cell_plan<Cells>& plan, size_t cell, const electrodes& wire,
                          const chip_set& chips) {
    masked_write* previous = nullptr;
    bool is_first = true;
    split_cell(wire, chips, plan.span, [&](masked_write write, unsigned position) {
        size_t index = cell;
        if (!is_first) {
            index = plan.writes.size++;
            previous->next = static_cast<uint32_t>(index);
        }
        write.frame_bit = chips.frame_bit_at(position);
        plan.writes[index] = write;
        previous = &plan.writes[index];
        is_first = false;
    });
}

/// Puts the fonts side by side in a record, the widest first. Each starts at a multiple of `alignment` bits,
/// and lies within `word_size` bytes. Returns the size of the record, in bytes.
template <size_t Cells> constexpr unsigned pack_fonts(cell_plan<Cells>& plan, unsigned alignment) {
    unsigned end = 0;
    for (unsigned width = 32; width != 0; --width) {
        for (planned_font& font : plan.fonts) {
            const bool has_this_width = font.mask >> (width - 1) == 1;
            if (!has_this_width) {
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

/// Chooses the size of a glyph record and each font's place in it, and copies those places into the kinds.
template <size_t Cells> constexpr void lay_out_records(cell_plan<Cells>& plan) {
    for (const planned_font& font : plan.fonts) {
        plan.word_size = larger(plan.word_size, (bit_width(font.mask) + 7) / 8);
    }
    // A font that starts on a whole byte needs no shift. So all fonts do, unless that makes the record
    // longer.
    constexpr unsigned on_any_bit = 1;
    constexpr unsigned on_whole_bytes = 8;
    const unsigned tight_size = pack_fonts(plan, on_any_bit);
    plan.record_size = pack_fonts(plan, on_whole_bytes);
    if (tight_size < plan.record_size) {
        plan.record_size = pack_fonts(plan, on_any_bit);
    }
    for (cell_kind& kind : plan.kinds) {
        const planned_font& font = plan.fonts[narrow_cast<size_t>(kind.font)];
        kind.byte = font.position / 8;
        kind.shift = font.position % 8;
        kind.mask = font.mask;
    }
}

/// Makes the plan for cells whose path has been chosen: steps 3 to 5 at the top of this file.
template <size_t Cells>
constexpr cell_plan<Cells> plan_cells(const cell_numbering<Cells>& numbering, const chip_set& chips) {
    cell_plan<Cells> plan;
    plan.span = numbering.span;
    plan.path = numbering.path;
    plan.writes.size = numbering.glyph.size; // keeps a place for the first write of each cell
    for (size_t cell = 0; cell < numbering.glyph.size; ++cell) {
        plan.cells.add({add_kind(plan, numbering.glyph[cell]), static_cast<uint32_t>(plan.routes.size)});
        if (plan.path != cell_path::direct) {
            add_route(plan, numbering.glyph[cell], numbering.wire[cell]);
        }
        if (plan.path != cell_path::per_stroke) {
            add_writes(plan, cell, numbering.wire[cell], chips);
        }
    }
    if (plan.path == cell_path::per_stroke) {
        for (const route_step& step : plan.routes) {
            plan.frame_bits |= chips.frame_bit_at(narrow_cast<unsigned>(step.target));
        }
    }
    lay_out_records(plan);
    return plan;
}

} // namespace segframe::detail
