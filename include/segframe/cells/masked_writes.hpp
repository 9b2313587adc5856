// Splits a cell into the few masked writes that put its glyph word into the frames.
#pragma once

#include "electrodes.hpp"

namespace segframe::detail {

/// One masked write: `(word >> down & mask) << up` goes into a window, which is a few neighbouring bytes of
/// the frames. The members are plain integers, so that `lookup` can read them.
struct masked_write {
    uint32_t offset = 0;    ///< of the window's first byte in the image
    uint32_t down = 0;      ///< in bits; at most one of `down` and `up` is not 0
    uint32_t up = 0;        ///< in bits
    uint32_t mask = 0;      ///< the bits that this write takes from the word, after the shift down
    uint32_t frame_bit = 0; ///< of the frame that holds those bits
    uint32_t next = 0;      ///< the index of the cell's next write, or 0 after its last
};

/// The write that puts the electrode `last` into the window of `span` bytes that ends before position `end`.
/// Its mask has every electrode that the same shift puts in the right place. That mask is not yet shifted
/// down.
constexpr masked_write window_for(const electrodes& cell, const electrode& last, unsigned span,
                                  unsigned end) {
    const int shift = static_cast<int>(end - 1 - last.position) - last.slot;
    const auto window_bits = static_cast<int>(span * 8);
    masked_write write;
    write.offset = end / 8 - span;
    write.down = static_cast<uint32_t>(larger(-shift, 0));
    write.up = static_cast<uint32_t>(larger(shift, 0));
    for (const electrode& each : cell) {
        const int bit_in_window = static_cast<int>(end) - 1 - static_cast<int>(each.position);
        const bool lands_there =
            each.slot + shift == bit_in_window && bit_in_window >= 0 && bit_in_window < window_bits;
        // Equal distances on the wire and in D numbers mean that no frame ends between the two.
        if (lands_there && static_cast<int>(last.position - each.position) == last.number - each.number) {
            write.mask |= uint32_t{1} << each.slot;
        }
    }
    return write;
}

/// The position after the earliest window of `span` bytes that holds `position` and starts inside the image.
constexpr unsigned end_of_window(unsigned position, unsigned span) {
    return larger(position / 8 + 1, span) * 8;
}

/// Covers a cell with masked writes of `span` bytes, and calls `take(write, position)` for each. The position
/// is that of one of the write's electrodes. `frame_bit` and `next` are left for the caller to fill in.
///
/// Each write starts from the electrode that is sent last among those that are not yet covered.
template <class Take>
constexpr void split_cell(const electrodes& cell, const chip_set& chips, unsigned span, Take take) {
    uint32_t done = 0; // the slots that earlier writes cover
    for (const electrode& last : cell) {
        if ((done >> last.slot & 1) != 0) {
            continue;
        }
        masked_write write = window_for(cell, last, span, end_of_window(last.position, span));
        const uint32_t covered = write.mask & ~done;

        // A later window, which also holds the place of the word's bit 0, needs no shift down. If no write of
        // the glass needs one, firmware has neither the shift nor its column in the table.
        const unsigned later_end = end_of_window(last.position + static_cast<unsigned>(last.slot), span);
        if (write.down != 0 && later_end <= chips.size * 8) {
            const masked_write later = window_for(cell, last, span, later_end);
            if ((later.mask & ~done) == covered) {
                write = later;
            }
        }
        done |= covered;
        write.mask = covered >> write.down;
        take(write, last.position);
    }
}

} // namespace segframe::detail
