// Gives each electrode of a cell its bit in the cell's glyph word, in wire order. cell_plan.hpp has the steps
// that this belongs to.
//
// In *wire order*, the bits of the word lie as they do in the frames: the electrode that is sent last has the
// lowest bit. If the gaps between the electrodes are also kept, one shift puts the whole word in its place.
// But gaps make every word of the font wider. So small gaps are kept and large ones are closed, and each
// closed gap costs one more masked write.
#pragma once

#include "../font/shape.hpp"
#include "placement.hpp"

namespace segframe::detail {

/// One segment of a cell: a stroke, some tied strokes, or a mark.
struct electrode {
    stroke strokes = stroke::none;
    int number = 0;        ///< its D number
    unsigned position = 0; ///< in the image
    int slot = 0;          ///< the index of its bit in the glyph word
};

/// Sixteen strokes, and a point and a colon that may each be two electrodes.
inline constexpr size_t most_electrodes = glyph_strokes + 4;

/// The electrodes of one cell, with the highest D number first. In wire order, that one has the lowest bit.
using electrodes = list<electrode, most_electrodes>;

/// Lists the electrodes of a cell, sorted by D number. They have no slots yet.
constexpr electrodes electrodes_of(const glass_map& glass, const glass_places& places, size_t cell) {
    electrodes found;
    if (!glass.has_cell(cell)) {
        return found;
    }
    for (link each = glass.cells[cell]; each != 0; each = glass.at(each).next) {
        const auto number = static_cast<int>(places.at(each).number);
        size_t index = found.size++;
        for (; index > 0 && found.items[index - 1].number < number; --index) {
            found.items[index] = found.items[index - 1];
        }
        found.items[index] = {glass.at(each).strokes, number, places.at(each).position};
    }
    return found;
}

/// True for a point or a colon.
constexpr bool is_mark(const electrode& each) {
    return (static_cast<uint32_t>(each.strokes) >> glyph_strokes) != 0;
}

/// A mark at most this many display bits from a stroke keeps that distance in the glyph word, if the bit
/// there is free. One masked write can then serve both.
inline constexpr int near_bits = 3;

/// How many bits the glyph word needs below its lowest stroke, for marks that are sent soon after that
/// stroke.
constexpr int room_for_marks(const electrodes& cell) {
    const electrode* lowest_stroke = cell.begin();
    const electrode* const end = cell.end();
    while (lowest_stroke != end && is_mark(*lowest_stroke)) {
        ++lowest_stroke;
    }
    if (lowest_stroke == end) {
        return 0;
    }
    int room = 0;
    for (const electrode* mark = cell.begin(); mark != lowest_stroke; ++mark) {
        const int distance = mark->number - lowest_stroke->number;
        if (distance <= near_bits) {
            room = larger(room, distance);
        }
    }
    return room;
}

/// Gives the strokes their slots in wire order, from `first_slot` up. Two strokes keep their distance if it
/// is at most `longest_kept`. Otherwise they move together, and leave one bit for each mark between them.
/// Returns the width of the word, in bits.
constexpr int number_strokes(electrodes& cell, int first_slot, int longest_kept) {
    int slot = first_slot;
    int previous_number = 0; // no electrode is D0
    int marks_between = 0;
    for (electrode& each : cell) {
        if (is_mark(each)) {
            ++marks_between;
            continue;
        }
        if (previous_number != 0) {
            const int distance = previous_number - each.number;
            slot += distance <= longest_kept ? distance : marks_between + 1;
        }
        each.slot = slot;
        previous_number = each.number;
        marks_between = 0;
    }
    return slot + 1;
}

/// True if a glyph word has this slot, and it is not among the bits of `taken`.
constexpr bool is_free_slot(int slot, uint32_t taken) {
    return slot >= 0 && slot < 32 && (taken >> slot & 1) == 0;
}

/// A free slot for a mark: at its real distance from a near stroke if possible, or else the lowest.
constexpr int slot_for_mark(const electrodes& cell, const electrode& mark, uint32_t taken) {
    for (const electrode& each : cell) {
        const int distance = each.number - mark.number;
        const bool is_near = distance >= -near_bits && distance <= near_bits;
        if (is_near && !is_mark(each) && is_free_slot(each.slot + distance, taken)) {
            return each.slot + distance;
        }
    }
    int lowest = 0;
    while (!is_free_slot(lowest, taken)) {
        ++lowest;
    }
    return lowest;
}

/// Gives the marks slots that the strokes have left free. No stroke moves, so cells with and without a mark
/// can share a font.
constexpr void number_marks(electrodes& cell) {
    uint32_t taken = 0;
    for (const electrode& each : cell) {
        if (!is_mark(each)) {
            taken |= uint32_t{1} << each.slot;
        }
    }
    for (electrode& each : cell) {
        if (is_mark(each)) {
            each.slot = slot_for_mark(cell, each, taken);
            taken |= uint32_t{1} << each.slot;
        }
    }
}

/// Strokes of a compact cell are at most one byte apart.
inline constexpr int compact_distance = 8;

/// The widest word that fits in a masked write of 4 bytes, even when it must be shifted by 7 bits.
inline constexpr int widest_compact_word = 32 - 7;

/// A scattered cell needs several masked writes anyway, so its gaps are worth no more than a word of 2 bytes.
inline constexpr int widest_scattered_word = 16;

/// Gives the strokes their slots in wire order, above `room` bits that are left for marks. It tries three
/// numberings, each with fewer gaps, and keeps the first whose word is narrow enough.
constexpr void number_strokes_as_wired(electrodes& cell, int room) {
    if (number_strokes(cell, room, compact_distance) <= widest_compact_word) {
        return;
    }
    if (number_strokes(cell, room, near_bits) <= widest_scattered_word) {
        return;
    }
    constexpr int neighbours_only = 1;
    number_strokes(cell, room, neighbours_only);
}

} // namespace segframe::detail
