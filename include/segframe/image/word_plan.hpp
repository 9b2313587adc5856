// Plans how to rewrite every segment of an image with a few word moves. The compiler runs this, once for each
// image type.
//
// A run of display bits covers consecutive bytes of a frame. The plan cuts those bytes into words:
//
// 1. While a whole word of the core is left, that is the next move.
// 2. The last bytes take the narrowest word that holds them: 1, 2, 4 or 8 bytes. That word may reach past the
//    run.
// 3. A word that would reach past its frame starts earlier instead. If it would then overlap the word before
//    it, a narrower word is taken. A core stalls when it loads bytes of which it has just stored only some.
// 4. Each move has a mask of the run's bits in its word. The other bits of the word keep their values.
//
//     frame    | address | D53 . . . . . . . . . . . . . . . D104 0 0 0 0 | control |
//     moves              | 4 bytes, all bits  | 4 bytes, 20 bits in the mask        |
#pragma once

#include "../support/narrow_cast.hpp"
#include "usable_runs.hpp"

namespace segframe::detail {

/// One word of an image, and the display bits that it holds. Here display bits are indexed from 0, which is
/// D1.
struct word_move {
    size_t offset = 0;  ///< the word's first byte in the image
    size_t width = 0;   ///< in bytes
    unsigned lead = 0;  ///< how many bits of the word are sent before its first display bit
    unsigned first = 0; ///< the index of that display bit
    unsigned count = 0; ///< how many display bits the word holds
    unsigned frame_bit = 0;

    /// The word's display bits, where the word is read with its first byte lowest.
    constexpr uint64_t mask() const {
        uint64_t bits = 0;
        for (unsigned position = lead; position < lead + count; ++position) {
            bits |= uint64_t{mask_of(position)} << (position / 8 * 8);
        }
        return bits;
    }
};

/// Where a move reads a word of display bits from a buffer.
struct word_source {
    unsigned first = 0;    ///< the index of the first display bit that is read
    int shift = 0;         ///< how many bits earlier in the word they belong; negative for later
    bool one_more = false; ///< whether the move also needs the byte after that word
};

/// For a buffer of `size` bits that can be read from every `step` bits: 8 for packed bits, and 1 for bools.
/// The word lies inside the buffer, and so does the byte after it if that is needed.
constexpr word_source source_of(const word_move& move, unsigned size, unsigned step) {
    const auto word_bits = narrow_cast<unsigned>(8 * move.width);
    const int ideal = static_cast<int>(move.first) - static_cast<int>(move.lead);
    const auto not_before_start = static_cast<unsigned>(larger(ideal, 0));
    const unsigned first = smaller(not_before_start / step * step, size - word_bits);
    return {first, ideal - static_cast<int>(first), move.first + move.count > first + word_bits};
}

/// The width of the widest word, from 1 byte up to `limit` bytes, that fits in `bits` bits.
constexpr size_t widest_word(size_t limit, size_t bits) {
    size_t width = limit;
    while (width > 1 && 8 * width > bits) {
        width /= 2;
    }
    return width;
}

/// The narrowest word that holds `bytes`, or else the `widest` word.
constexpr size_t word_width_for(size_t bytes, size_t widest) {
    size_t width = 1;
    while (width < bytes && width < widest) {
        width *= 2;
    }
    return width;
}

/// The move that starts with bit `done` of a run. It may use the image's bytes from `free_from` up to
/// `frame_end`.
constexpr word_move next_move(const bit_run& run, unsigned done, size_t widest, size_t free_from,
                              size_t frame_end) {
    const unsigned position = run.position + done;
    const size_t first_byte = position / 8;
    const size_t end_byte = (run.position + run.count + 7) / 8;
    const size_t room = frame_end - smaller(free_from, first_byte);

    word_move move;
    move.width = word_width_for(end_byte - first_byte, widest_word(widest, 8 * room));
    move.offset = smaller(first_byte, frame_end - move.width);
    move.lead = position - narrow_cast<unsigned>(8 * move.offset);
    move.first = run.first - 1 + done;
    move.count = smaller(narrow_cast<unsigned>(8 * move.width) - move.lead, run.count - done);
    move.frame_bit = run.frame_bit;
    return move;
}

/// The frame that holds a run.
constexpr image_frame frame_of(const chip_set& chips, const bit_run& run) {
    image_frame found;
    for (const image_frame& frame : chips.frames) {
        if (run.position / 8 - frame.offset < frame.size) {
            found = frame;
        }
    }
    return found;
}

/// The moves for the runs of an image, on a core whose words have `core_width` bytes.
template <size_t Capacity>
constexpr list<word_move, Capacity> word_moves_of(const chip_set& chips, const bit_runs& runs,
                                                  size_t core_width) {
    const size_t widest = widest_word(core_width, chips.display_bits);
    list<word_move, Capacity> moves;
    for (const bit_run& run : runs) {
        const image_frame frame = frame_of(chips, run);
        size_t free_from = frame.offset;
        for (unsigned done = 0; done < run.count;) {
            const word_move move = next_move(run, done, widest, free_from, frame.offset + frame.size);
            moves.add(move);
            done += move.count;
            free_from = move.offset + move.width;
        }
    }
    return moves;
}

/// The moves for the image of `Plan`, on this core.
template <class Plan> struct word_plan {
    // Each move finishes at least one byte of a run, and two runs share at most one byte.
    static constexpr size_t most_moves = Plan::size + usable_runs_of<Plan>.size;
    static constexpr auto moves =
        word_moves_of<most_moves>(Plan::chips, usable_runs_of<Plan>, sizeof(size_t));

    /// Whether the move after this one is in another frame, or there is none.
    static constexpr bool ends_frame(size_t index) {
        return index + 1 == moves.size || moves[index + 1].frame_bit != moves[index].frame_bit;
    }
};

} // namespace segframe::detail
