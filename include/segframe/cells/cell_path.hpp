// Chooses how the glyph words of a glass get into the frames.
#pragma once

#include "cell_survey.hpp"
#include "masked_writes.hpp"

namespace segframe::detail {

/// How a glyph word gets into the frames. One path serves all the segment cells of a glass.
enum class cell_path : uint8_t {
    direct,    ///< the font is in wire order, and the cell's masked writes take the word as it is
    routed,    ///< the font is in the order of the letters, and the cell's route puts the word in wire order
    per_stroke ///< the font is in the order of the letters, and each stroke is written alone
};

template <size_t Cells> using electrode_lists = list<electrodes, Cells>;

/// Roughly how many Cortex-M0 instructions a masked write of `span` bytes takes.
constexpr size_t cost_of_masked_write(unsigned span) { return 10 + 5 * span; }

/// Roughly how many instructions the routed path saves for each stroke, before the cost of its masked writes.
inline constexpr size_t saved_by_routing_a_stroke = 8;

/// The most bytes in one masked write, which must fit in 32 bits.
inline constexpr unsigned widest_span = 4;

/// The most cells that are tried with each span. A limit keeps a large glass within the compiler's steps.
inline constexpr size_t most_sampled_cells = 12;

/// A glass with at most this many strokes is redrawn quickly on any path, so it takes the path with the least
/// code.
inline constexpr size_t strokes_of_a_small_glass = 128;

/// How many bytes each masked write covers, and what an average cell then costs.
struct split_choice {
    unsigned span = 1;
    size_t cost = 0;
};

/// Finds the span with which a sample of the cells takes the fewest instructions to write.
template <size_t Cells>
constexpr split_choice cheapest_split(const electrode_lists<Cells>& cells, const chip_set& chips) {
    const size_t stride = cells.size / most_sampled_cells + 1;
    const size_t sampled = larger<size_t>((cells.size + stride - 1) / stride, 1);
    split_choice best{1, ~size_t{0}};
    for (unsigned span = 1; span <= smaller(widest_span, chips.size); ++span) {
        if (cost_of_masked_write(span) >= best.cost) {
            break; // even one write for each cell would be no cheaper
        }
        size_t writes = 0;
        for (size_t index = 0; index < cells.size; index += stride) {
            split_cell(cells[index], chips, span, [&writes](const masked_write&, unsigned) { ++writes; });
        }
        const size_t cost = writes * cost_of_masked_write(span) / sampled;
        if (cost < best.cost) {
            best = {span, cost};
        }
    }
    return best;
}

/// Numbers each cell's electrodes in wire order. With `share_font`, every cell leaves the same room for
/// marks, so that equal strokes get equal slots.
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

/// Each cell's electrodes, numbered in the order of their letters.
template <size_t Cells> constexpr electrode_lists<Cells> numbered_by_letter(const cell_survey<Cells>& cells) {
    electrode_lists<Cells> lettered;
    for (const surveyed_cell& each : cells) {
        lettered.add(each.by_letter);
    }
    return lettered;
}

/// True if all cells that have the same strokes also have them in the same order on the wire.
template <size_t Cells> constexpr bool wired_alike(const cell_survey<Cells>& cells) {
    list<const surveyed_cell*, Cells> examples; // the first cell with each set of strokes
    for (const surveyed_cell& each : cells) {
        size_t index = 0;
        while (index < examples.size && !(examples[index]->strokes == each.strokes)) {
            ++index;
        }
        if (index == examples.size) {
            examples.add(&each);
        } else if (!(examples[index]->wiring == each.wiring)) {
            return false;
        }
    }
    return true;
}

/// The path of a glass, with the bit that each electrode has on it.
template <size_t Cells> struct cell_numbering {
    electrode_lists<Cells> glyph; ///< in the word that the font gives
    electrode_lists<Cells> wire;  ///< in the word that the masked writes take
    unsigned span = 1;            ///< bytes of the frames in each masked write
    cell_path path = cell_path::direct;
};

/// Chooses the direct path if the cells are wired alike. Otherwise it chooses the routed path for a large
/// glass on which that is faster, and the per-stroke path for any other.
template <size_t Cells>
constexpr cell_numbering<Cells> choose_path(const cell_survey<Cells>& cells, const chip_set& chips) {
    const bool alike = wired_alike(cells);
    const electrode_lists<Cells> wired = numbered_as_wired(cells, alike);
    const split_choice split = cheapest_split(wired, chips);
    if (alike) {
        return {wired, wired, split.span, cell_path::direct};
    }
    size_t strokes = 0;
    for (const electrodes& cell : wired) {
        strokes += cell.size;
    }
    const bool routing_is_faster = split.cost * cells.size < saved_by_routing_a_stroke * strokes;
    const bool routed = routing_is_faster && strokes > strokes_of_a_small_glass;
    const cell_path path = routed ? cell_path::routed : cell_path::per_stroke;
    return {numbered_by_letter(cells), wired, split.span, path};
}

} // namespace segframe::detail
