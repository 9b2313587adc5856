// Plans how a set of cells is drawn: their fonts, and the way from a glyph word to the frames.
#pragma once

#include "cell_survey.hpp"
#include "masked_writes.hpp"

namespace segframe::detail {

struct planned_cell {
    size_t number = 0;
    uint32_t font = 0;
    uint32_t point = 0; ///< these three are glyph words
    uint32_t colon = 0;
    uint32_t dash = 0;
    /// For each bit of the glyph word: its bit in the word that the parts take or, if per stroke, its
    /// position.
    uint32_t route[cell_strokes]{};
};

/// How a glyph word gets into the frames.
enum class cell_path : uint8_t {
    direct,    ///< the font is in wire order, and the cell's parts take the word as it is
    routed,    ///< the font is in the order of the letters, and the cell's route puts the word in wire order
    per_stroke ///< the same font, but the strokes lie so far apart that each is written alone
};

/// Cells with the same strokes share a font, however each is wired.
template <size_t Cells> struct cell_plan {
    list<planned_cell, Cells> cells;
    list<masked_write, Cells * cell_strokes> parts; ///< the first of each cell, then the rest
    list<packed_shape, Cells> fonts;
    unsigned span = 1;
    cell_path path = cell_path::direct;
    unsigned routed_bits = 0;
    uint32_t glyph_bits = 0; ///< those that any cell uses, before its route and after it
    uint32_t wire_bits = 0;
};

template <size_t Cells> using electrode_lists = list<electrodes, Cells>;

struct split_choice {
    unsigned span = 1;
    size_t cost = 0;
};

/// A rough count of Cortex-M0 instructions for a cell: each part has a fixed cost, and one for each byte. A
/// sample of the cells keeps a large glass within the compiler's allowance of steps.
template <size_t Cells>
constexpr split_choice cheapest_split(const electrode_lists<Cells>& cells, const chip_set& chips) {
    const size_t stride = cells.size / 12 + 1;
    const size_t sampled = larger<size_t>((cells.size + stride - 1) / stride, 1);
    split_choice best;
    for (unsigned span = 1; span <= smaller(4U, chips.size) && (span == 1 || 10 + 5 * span < best.cost);
         ++span) {
        size_t cost = 0;
        for (size_t index = 0; index < cells.size; index += stride) {
            split_cell(cells[index], chips, span,
                       [&cost, span](const masked_write&, unsigned) { cost += 10 + 5 * span; });
        }
        if (span == 1 || cost / sampled < best.cost) {
            best = {span, cost / sampled};
        }
    }
    return best;
}

/// Cells that are to share a font in this order all leave the same room for marks.
template <size_t Cells>
constexpr electrode_lists<Cells> numbered_as_wired(const cell_survey<Cells>& cells, bool share_font) {
    electrode_lists<Cells> wired;
    int room = 0;
    for (const surveyed_cell& each : cells) {
        room = larger(room, room_for_marks(each.by_letter));
        wired.add(each.by_letter);
    }
    for (electrodes& cell : wired) {
        number_strokes_as_wired(cell, share_font ? room : room_for_marks(cell));
        number_marks(cell);
    }
    return wired;
}

template <size_t Cells> constexpr electrode_lists<Cells> numbered_by_letter(const cell_survey<Cells>& cells) {
    electrode_lists<Cells> lettered;
    for (const surveyed_cell& each : cells) {
        lettered.add(each.by_letter);
    }
    return lettered;
}

template <size_t Cells> constexpr bool wired_alike(const cell_survey<Cells>& cells) {
    list<const surveyed_cell*, Cells> kinds;
    for (const surveyed_cell& each : cells) {
        size_t kind = 0;
        while (kind < kinds.size && !(kinds[kind]->strokes == each.strokes)) {
            ++kind;
        }
        if (kind == kinds.size) {
            kinds.add(&each);
        } else if (!(kinds[kind]->wiring == each.wiring)) {
            return false;
        }
    }
    return true;
}

/// How each cell's glyph word is numbered, and how the word is that its parts take.
template <size_t Cells> struct cell_numbering {
    electrode_lists<Cells> glyph;
    electrode_lists<Cells> wire;
    unsigned span = 1;
    cell_path path = cell_path::direct;
};

template <size_t Cells>
constexpr cell_numbering<Cells> number_cells(const cell_survey<Cells>& cells, const chip_set& chips) {
    const bool alike = wired_alike(cells);
    const electrode_lists<Cells> wired = numbered_as_wired(cells, alike);
    const split_choice as_wired = cheapest_split(wired, chips);
    if (alike) {
        return {wired, wired, as_wired.span, cell_path::direct};
    }
    // A route costs about 4 instructions a stroke, and writing one alone about 12.
    const bool routed = as_wired.cost < 8 * cells[0].by_letter.size;
    return {numbered_by_letter(cells), wired, as_wired.span,
            routed ? cell_path::routed : cell_path::per_stroke};
}

template <size_t Cells>
constexpr void add_cell(cell_plan<Cells>& plan, size_t number, const electrodes& glyph,
                        const electrodes& wire, const font& glyphs) {
    planned_cell next{number};
    for (size_t index = 0; index < glyph.size; ++index) {
        const uint32_t own = uint32_t{1} << glyph[index].slot;
        plan.glyph_bits |= own;
        plan.wire_bits |= uint32_t{1} << wire[index].slot;
        next.point |= glyph[index].strokes == stroke::point ? own : 0;
        next.colon |= glyph[index].strokes == stroke::colon ? own : 0;
        if (plan.path != cell_path::direct) {
            next.route[glyph[index].slot] =
                plan.path == cell_path::per_stroke ? wire[index].position : uint32_t{1} << wire[index].slot;
            plan.routed_bits = larger(plan.routed_bits, static_cast<unsigned>(glyph.size));
        }
    }
    const packed_shape shape = packed_shape_of(glyph);
    while (next.font < plan.fonts.size && !(plan.fonts.items[next.font] == shape)) {
        ++next.font;
    }
    if (next.font == plan.fonts.size) {
        plan.fonts.add(shape);
    }
    next.dash = cell_shape::unpacked(shape).draw(glyphs, glyph_of('-'));
    plan.cells.add(next);
}

template <size_t Cells>
constexpr cell_plan<Cells> plan_cells(const cell_survey<Cells>& cells, const cell_numbering<Cells>& numbering,
                                      const chip_set& chips, const font& glyphs) {
    cell_plan<Cells> plan;
    plan.span = numbering.span;
    plan.path = numbering.path;
    plan.parts.size = cells.size;
    for (size_t cell = 0; cell < cells.size; ++cell) {
        add_cell(plan, cells[cell].number, numbering.glyph[cell], numbering.wire[cell], glyphs);
        if (plan.path == cell_path::per_stroke) {
            continue;
        }
        size_t previous = plan.parts.capacity;
        split_cell(numbering.wire[cell], chips, plan.span, [&](masked_write part, unsigned position) {
            const size_t index = previous == plan.parts.capacity ? cell : plan.parts.size++;
            if (index != cell) {
                plan.parts[previous].next = static_cast<uint32_t>(index);
            }
            part.frame_bit = chips.frame_bit_at(position);
            plan.parts[previous = index] = part;
        });
    }
    return plan;
}

} // namespace segframe::detail
