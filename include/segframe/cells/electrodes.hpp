// Gives each electrode of a cell its bit in the cell's glyph word, in wire order.
#pragma once

#include "../font/shape.hpp"
#include "placement.hpp"

namespace segframe::detail {

struct electrode {
    stroke strokes = stroke::none;
    int number = 0; ///< D number
    unsigned position = 0;
    int slot = 0; ///< its bit in the glyph word
};

/// Sixteen strokes, and a point and a colon that may each be two electrodes.
inline constexpr size_t most_electrodes = glyph_strokes + 4;

/// Highest D number first, which is lowest bit first.
using electrodes = list<electrode, most_electrodes>;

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

/// Numbers the strokes as they lie on the wire. A gap wider than `widest` closes up, but for the marks in it.
/// Returns the bits used.
constexpr int number_strokes(electrodes& cell, int first, int widest) {
    int slot = first;
    int previous = 0;
    int closed_gap = 1;
    for (electrode& each : cell) {
        if (is_mark(each)) {
            ++closed_gap;
            continue;
        }
        slot += previous == 0 ? 0 : previous - each.number <= widest ? previous - each.number : closed_gap;
        each.slot = slot;
        previous = each.number;
        closed_gap = 1;
    }
    return slot + 1;
}

/// Marks fit in between the strokes, so that cells with and without them share a font.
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
constexpr void number_strokes_as_wired(electrodes& cell, int room) {
    if (number_strokes(cell, room, 8) > 25 && number_strokes(cell, room, near_bits) > 16) {
        number_strokes(cell, room, 1);
    }
}

} // namespace segframe::detail
