// Cuts one dot cell into runs. A run is one short loop at run time. All of this runs in the compiler.
#pragma once

#include "dot_kind.hpp"

namespace segframe::detail {

/// How the bytes of a glyph get into the frames. One path serves all the dot cells of a glass.
enum class dot_path : uint8_t {
    bytes,  ///< each column is the highest bits of one byte of a frame, as at 1/8 duty
    stream, ///< each cell's dots follow each other with no gap, as at 1/7 duty; so do the bits of its glyphs
    pieces  ///< any other wiring: each piece of each column is shifted into its place
};

/// What a run means depends on the path. `source` counts the cell's bytes in a glyph record.
///
/// - `bytes`: the cell's next `count` columns go under `mask` into the bytes from the offset `position`.
/// - `stream`: `count` bytes from the offset `position` are written. Each takes two neighbouring bytes of the
///   glyph, moved down by `down`; for the first, these are the byte before `source` and the byte at `source`.
///   The first byte has `first_mask`, and the last has `mask`.
/// - `pieces`: for each of `count` columns from `source`, `column >> down & mask` goes into the frames with
///   its lowest bit at the bit `position`. The next column is `step` bits later.
struct dot_run {
    uint32_t position = 0;
    uint32_t count = 0;
    uint32_t source = 0;
    uint32_t step = 0;
    uint32_t down = 0;
    uint32_t mask = 0;
    uint32_t first_mask = 0;
    uint32_t frame_bit = 0;
    uint32_t to_next = 0; ///< how many runs later in the plan the cell's next run is; 0 if there is none
};

using runs_of_cell = list<dot_run, size_t{most_dots_a_side} * most_dots_a_side>;

/// Adds a piece of one column to the run that it continues, or else as a new run.
constexpr void add_dot_piece(runs_of_cell& runs, const dot_run& piece) {
    for (dot_run& run : runs) {
        if (run.source + run.count != piece.source || run.mask != piece.mask || run.down != piece.down ||
            run.frame_bit != piece.frame_bit) {
            continue;
        }
        if (run.count == 1 && piece.position > run.position) {
            run.step = piece.position - run.position;
        }
        if (run.position + run.count * run.step == piece.position) {
            ++run.count;
            return;
        }
    }
    runs.add(piece);
}

/// Cuts one column into pieces. A piece is the dots that one shift of the column's byte puts in their places.
/// `positions` are those of the column's dots, in wire order.
constexpr void add_column(runs_of_cell& runs, const unsigned* positions, const dot_kind& kind,
                          unsigned source, const chip_set& chips) {
    unsigned done = 0;
    for (unsigned last = kind.rows; last-- != 0;) {
        if ((done >> last & 1) != 0) {
            continue;
        }
        dot_run piece;
        piece.position = positions[last];
        piece.count = 1;
        piece.source = source;
        piece.step = commons_of(chips.table()); // the usual step, so that a run of one column adds no data
        piece.down = 7 - last;
        piece.frame_bit = chips.frame_bit_at(positions[last]);
        for (unsigned row = 0; row <= last; ++row) {
            // An address lies between two frames, so dots at these distances are in one frame.
            if (positions[row] + (last - row) == positions[last]) {
                piece.mask |= uint32_t{1} << (last - row);
                done |= 1U << row;
            }
        }
        add_dot_piece(runs, piece);
    }
}

/// The runs of the path `pieces`. A run is the same piece of several neighbouring columns, evenly spaced in
/// one frame. In the worst case each dot is a run. The positions are in wire order.
constexpr runs_of_cell runs_of_pieces(const dot_positions& dots, const dot_kind& kind,
                                      const chip_set& chips) {
    runs_of_cell runs;
    for (unsigned source = 0; source < kind.columns; ++source) {
        add_column(runs, dots.at[source], kind, source, chips);
    }
    return runs;
}

/// Whether a run of pieces is whole columns, each at the top of the next byte.
constexpr bool fills_bytes(const dot_run& run, const dot_kind& kind) {
    const bool whole_columns = run.mask == low_bits(kind.rows);
    const bool at_the_top = run.position % 8 == kind.rows - 1;
    return whole_columns && at_the_top && (run.count == 1 || run.step == 8);
}

/// Such a run, for the path `bytes`.
constexpr dot_run as_bytes(dot_run run) {
    run.position /= 8;
    run.mask <<= run.down;
    run.down = 0;
    run.source = 0;
    return run;
}

/// The run of the path `stream` that puts `length` bits, from bit `first` of the glyph, at the bit
/// `position`.
constexpr dot_run stream_run(unsigned first, unsigned length, unsigned position, const chip_set& chips) {
    const unsigned last = position + length - 1;
    const unsigned from_byte_before =
        8 + first - position % 8; // the bit that goes to the top of the first byte
    dot_run run;
    run.position = position / 8;
    run.count = last / 8 - position / 8 + 1;
    run.source = from_byte_before / 8;
    run.down = 8 - from_byte_before % 8;
    run.first_mask = 0xFFU >> position % 8;
    run.mask = 0xFFU << (7 - last % 8) & 0xFFU;
    run.frame_bit = chips.frame_bit_at(position);
    return run;
}

/// The runs of the path `stream`: one for each stretch of dots that follow each other. The positions are in
/// wire order.
constexpr runs_of_cell runs_of_stream(const dot_positions& dots, const dot_kind& kind,
                                      const chip_set& chips) {
    const auto position_of_dot = [&](unsigned index) {
        return dots.at[index / kind.rows][index % kind.rows];
    };
    const unsigned count = kind.columns * kind.rows;
    runs_of_cell runs;
    unsigned first = 0;
    for (unsigned end = 1; end <= count; ++end) {
        if (end == count || position_of_dot(end) != position_of_dot(end - 1) + 1) {
            runs.add(stream_run(first, end - first, position_of_dot(first), chips));
            first = end;
        }
    }
    return runs;
}

} // namespace segframe::detail
