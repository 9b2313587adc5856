// Compiles the cells of a field: glyph words in wire order, and the few masked writes that place them.
#pragma once

#include "placement.hpp"
#include "shape.hpp"

namespace segframe::detail {

struct electrode {
    stroke strokes = stroke::none;
    int number = 0; ///< D number
    unsigned position = 0;
    int slot = 0; ///< its bit in the glyph word
};

/// Highest D number first, which is lowest bit first.
using electrodes = list<electrode, cell_strokes>;

constexpr electrodes electrodes_of(const glass_map& glass, const glass_places& places, size_t cell) {
    electrodes found;
    for (link each = glass.has_cell(cell) ? glass.cells[cell] : 0; each != 0; each = glass.at(each).next) {
        const auto number = static_cast<int>(places.at(each).number);
        size_t index = found.size++;
        for (; index > 0 && found.items[index - 1].number < number; --index) {
            found.items[index] = found.items[index - 1];
        }
        found.items[index] = {glass.at(each).strokes, number, places.at(each).position};
    }
    return found;
}

constexpr bool is_mark(const electrode& each) {
    return (static_cast<uint32_t>(each.strokes) >> glyph_strokes) != 0;
}

/// A point or colon this near a stroke keeps its place beside it in the glyph word.
inline constexpr int near_bits = 3;

/// The room that marks need below the lowest stroke.
constexpr int room_for_marks(const electrodes& cell) {
    int room = 0;
    for (const electrode& each : cell) {
        if (is_mark(each)) {
            continue;
        }
        for (const electrode& mark : cell) {
            if (is_mark(mark) && mark.number - each.number <= near_bits) {
                room = larger(room, mark.number - each.number);
            }
        }
        break;
    }
    return room;
}

/// Numbers the strokes as they lie on the wire, with gaps of at most `widest`. Returns the bits used.
constexpr int number_strokes(electrodes& cell, int first, int widest) {
    int slot = first;
    int previous = 0;
    for (electrode& each : cell) {
        if (is_mark(each)) {
            continue;
        }
        slot += previous == 0 ? 0 : smaller(previous - each.number, widest);
        each.slot = slot;
        previous = each.number;
    }
    return slot + 1;
}

/// Marks take no part in numbering the strokes, so that cells with and without them share a font.
constexpr void number_marks(electrodes& cell) {
    uint32_t taken = 0;
    for (const electrode& each : cell) {
        taken |= is_mark(each) ? 0 : uint32_t{1} << each.slot;
    }
    const auto is_free = [&taken](int slot) { return slot >= 0 && slot < 32 && (taken >> slot & 1) == 0; };
    for (electrode& mark : cell) {
        if (!is_mark(mark)) {
            continue;
        }
        mark.slot = -1;
        for (const electrode& each : cell) {
            const int distance = each.number - mark.number;
            if (!is_mark(each) && distance >= -near_bits && distance <= near_bits && !is_free(mark.slot)) {
                mark.slot = each.slot + distance;
            }
        }
        for (int slot = 0; !is_free(mark.slot); ++slot) {
            mark.slot = slot;
        }
        taken |= uint32_t{1} << mark.slot;
    }
}

/// Keeps a compact cell exactly as it lies, and closes the gaps of a scattered one.
constexpr void number_electrodes(electrodes& cell, int room) {
    if (number_strokes(cell, room, 25) > 25 && number_strokes(cell, room, near_bits) > 16) {
        number_strokes(cell, room, 1);
    }
    number_marks(cell);
}

/// One masked write: `(glyph >> down << up) & mask` goes into the bytes at `offset`.
struct cell_part {
    uint32_t offset = 0;
    uint32_t down = 0;
    uint32_t up = 0;
    uint32_t mask = 0; ///< in the glyph word, so that it is the same for cells of one shape
    uint32_t flag = 0;
};

/// Covers a cell with windows of `span` bytes. Returns how many it took.
template <class Parts>
constexpr size_t split_cell(const electrodes& cell, const device& chips, unsigned span, Parts* parts) {
    size_t count = 0;
    uint32_t done = 0;
    for (const electrode& last : cell) {
        if ((done >> last.slot & 1) != 0) {
            continue;
        }
        const unsigned end = larger(last.position / 8 + 1, span) * 8;
        const int shift = static_cast<int>(end - 1 - last.position) - last.slot;
        uint32_t mask = 0;
        for (const electrode& each : cell) {
            const int place = static_cast<int>(end) - 1 - static_cast<int>(each.position);
            // Equal distances on the wire and in D numbers mean that no frame ends between the two.
            const bool same_frame =
                static_cast<int>(last.position - each.position) == last.number - each.number;
            if (same_frame && place >= 0 && place < static_cast<int>(span * 8) &&
                place - each.slot == shift) {
                mask |= uint32_t{1} << each.slot;
            }
        }
        if constexpr (!same<Parts, void>) {
            parts->add({end / 8 - span, static_cast<uint32_t>(larger(-shift, 0)),
                        static_cast<uint32_t>(larger(shift, 0)), mask & ~done, chips.flag_at(last.position)});
        }
        done |= mask;
        ++count;
    }
    return count;
}

struct cell_plan {
    cell_shape shape;
    uint32_t point = 0;
    uint32_t colon = 0;
    uint32_t dash = 0;
    uint32_t first_part = 0;
    uint32_t end_part = 0;
};

template <size_t Cells> struct field_plan {
    list<cell_plan, Cells> cells;
    list<cell_part, Cells * cell_strokes> parts;
    unsigned span = 1;
    uint32_t used_bits = 0; ///< of the glyph word, in any cell
    bool one_shape = true;
};

/// A rough count of Cortex-M0 instructions: each part has a fixed cost, and one for each byte.
template <size_t Cells>
constexpr unsigned cheapest_span(const electrodes (&cells)[Cells], const device& chips) {
    unsigned best = 1;
    size_t lowest = 0;
    for (unsigned span = 1; span <= smaller(4U, chips.size); ++span) {
        size_t parts = 0;
        for (const electrodes& cell : cells) {
            parts += split_cell<void>(cell, chips, span, nullptr);
        }
        const size_t cost = parts * (10 + 5 * span);
        if (span == 1 || cost < lowest) {
            best = span;
            lowest = cost;
        }
        if (parts == Cells) {
            break;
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
                                       const device& chips, const font& glyphs, size_t first, size_t last) {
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
    for (const electrodes& cell : cells) {
        cell_plan next;
        for (const electrode& each : cell) {
            next.shape.connect(each.strokes, static_cast<unsigned>(each.slot));
            plan.used_bits |= uint32_t{1} << each.slot;
            next.point |= each.strokes == stroke::point ? uint32_t{1} << each.slot : 0;
            next.colon |= each.strokes == stroke::colon ? uint32_t{1} << each.slot : 0;
        }
        next.dash = next.shape.draw(glyphs, glyph_of('-'));
        next.first_part = static_cast<uint32_t>(plan.parts.size);
        split_cell(cell, chips, plan.span, &plan.parts);
        next.end_part = static_cast<uint32_t>(plan.parts.size);
        plan.cells.add(next);
        plan.one_shape = plan.one_shape && next.shape.packed(0) == plan.cells[0].shape.packed(0) &&
                         next.shape.packed(8) == plan.cells[0].shape.packed(8);
    }
    return plan;
}

} // namespace segframe::detail
