// Compiles a field into the few masked writes that put each cell's glyph word into the frames.
#pragma once

#include "electrodes.hpp"

namespace segframe::detail {

/// One masked write: `(glyph >> down & mask) << up` goes into the bytes at `offset`.
struct cell_part {
    uint32_t offset = 0;
    uint32_t down = 0;
    uint32_t up = 0;
    uint32_t mask = 0;
    uint32_t flag = 0;
    uint32_t next = 0; ///< how far on the cell's next part is, or 0
};

/// The electrodes that one window, ending before bit `end`, can write along with `last`.
constexpr cell_part window_for(const electrodes& cell, const electrode& last, unsigned span, unsigned end) {
    const int shift = static_cast<int>(end - 1 - last.position) - last.slot;
    cell_part part{end / 8 - span, static_cast<uint32_t>(larger(-shift, 0)),
                   static_cast<uint32_t>(larger(shift, 0))};
    for (const electrode& each : cell) {
        const int place = static_cast<int>(end) - 1 - static_cast<int>(each.position);
        // Equal distances on the wire and in D numbers mean that no frame ends between the two.
        const bool same_frame = static_cast<int>(last.position - each.position) == last.number - each.number;
        if (same_frame && place >= 0 && place < static_cast<int>(span * 8) && place - each.slot == shift) {
            part.mask |= uint32_t{1} << each.slot;
        }
    }
    return part;
}

/// Covers a cell with windows of `span` bytes, and calls `take` with each.
template <class Take>
constexpr void split_cell(const electrodes& cell, const chip_set& chips, unsigned span, Take take) {
    const auto end_after = [span](unsigned position) { return larger(position / 8 + 1, span) * 8; };
    uint32_t done = 0;
    for (const electrode& last : cell) {
        if ((done >> last.slot & 1) != 0) {
            continue;
        }
        cell_part part = window_for(cell, last, span, end_after(last.position));
        // A window that reaches on to where bit 0 would be needs no shift down.
        if (const unsigned end = end_after(last.position + static_cast<unsigned>(last.slot));
            part.down != 0 && end <= chips.size * 8) {
            const cell_part longer = window_for(cell, last, span, end);
            part = (longer.mask & ~done) == (part.mask & ~done) ? longer : part;
        }
        const uint32_t covered = part.mask & ~done;
        done |= covered;
        part.mask = covered >> part.down;
        take(part, last.position);
    }
}

struct cell_plan {
    cell_shape shape;
    uint32_t point = 0;
    uint32_t colon = 0;
    uint32_t dash = 0;
};

template <size_t Cells> struct field_plan {
    list<cell_plan, Cells> cells;
    list<cell_part, Cells * cell_strokes> parts; ///< the first of each cell, then the rest
    unsigned span = 1;
    uint32_t used_bits = 0; ///< of the glyph word, in any cell
    bool one_shape = true;
};

/// A rough count of Cortex-M0 instructions: each part has a fixed cost, and one for each byte.
template <size_t Cells>
constexpr unsigned cheapest_span(const electrodes (&cells)[Cells], const chip_set& chips) {
    unsigned best = 1;
    size_t lowest = 0;
    for (unsigned span = 1;
         span <= smaller(4U, chips.size) && (span == 1 || Cells * (10 + 5 * span) < lowest); ++span) {
        size_t cost = 0;
        for (const electrodes& cell : cells) {
            split_cell(cell, chips, span,
                       [&cost, span](const cell_part&, unsigned) { cost += 10 + 5 * span; });
        }
        if (span == 1 || cost < lowest) {
            best = span;
            lowest = cost;
        }
    }
    return best;
}

constexpr size_t cells_between(size_t first, size_t last) {
    return larger(first, last) - smaller(first, last) + 1;
}
constexpr size_t nth_cell(size_t first, size_t last, size_t index) {
    return first <= last ? first + index : first - index;
}

template <size_t Cells>
constexpr field_plan<Cells> plan_field(const glass_map& glass, const glass_places& places,
                                       const chip_set& chips, const font& glyphs, size_t first, size_t last) {
    electrodes cells[Cells]{};
    int room = 0;
    for (size_t index = 0; index < Cells; ++index) {
        cells[index] = electrodes_of(glass, places, nth_cell(first, last, index));
        room = larger(room, room_for_marks(cells[index]));
    }
    for (electrodes& cell : cells) {
        number_electrodes(cell, room);
    }

    field_plan<Cells> plan;
    plan.span = cheapest_span(cells, chips);
    plan.parts.size = Cells;
    for (const electrodes& cell : cells) {
        cell_plan next;
        for (const electrode& each : cell) {
            next.shape.connect(each.strokes, static_cast<unsigned>(each.slot));
            plan.used_bits |= uint32_t{1} << each.slot;
            next.point |= each.strokes == stroke::point ? uint32_t{1} << each.slot : 0;
            next.colon |= each.strokes == stroke::colon ? uint32_t{1} << each.slot : 0;
        }
        next.dash = next.shape.draw(glyphs, glyph_of('-'));
        size_t previous = plan.parts.capacity;
        split_cell(cell, chips, plan.span, [&](cell_part part, unsigned position) {
            const size_t index = previous == plan.parts.capacity ? plan.cells.size : plan.parts.size++;
            if (index >= Cells) {
                plan.parts[previous].next = static_cast<uint32_t>(index - previous);
            }
            part.flag = chips.flag_at(position);
            plan.parts[previous = index] = part;
        });
        plan.cells.add(next);
        plan.one_shape = plan.one_shape && next.shape.packed(0) == plan.cells[0].shape.packed(0) &&
                         next.shape.packed(8) == plan.cells[0].shape.packed(8);
    }
    return plan;
}

} // namespace segframe::detail
