// Splits a cell into the few masked writes that put its glyph word into the frames.
#pragma once

#include "electrodes.hpp"

namespace segframe::detail {

/// One masked write: `(glyph >> down & mask) << up` goes into the bytes at `offset`.
struct masked_write {
    uint32_t offset = 0;
    uint32_t down = 0;
    uint32_t up = 0;
    uint32_t mask = 0;
    uint32_t frame_bit = 0;
    uint32_t next = 0; ///< the index of the cell's next part, or 0
};

/// The electrodes that one window, ending before bit `end`, can write along with `last`.
constexpr masked_write window_for(const electrodes& cell, const electrode& last, unsigned span,
                                  unsigned end) {
    const int shift = static_cast<int>(end - 1 - last.position) - last.slot;
    masked_write part{end / 8 - span, static_cast<uint32_t>(larger(-shift, 0)),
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
        masked_write part = window_for(cell, last, span, end_after(last.position));
        // A window that reaches on to where bit 0 would be needs no shift down.
        if (const unsigned end = end_after(last.position + static_cast<unsigned>(last.slot));
            part.down != 0 && end <= chips.size * 8) {
            const masked_write longer = window_for(cell, last, span, end);
            part = (longer.mask & ~done) == (part.mask & ~done) ? longer : part;
        }
        const uint32_t covered = part.mask & ~done;
        done |= covered;
        part.mask = covered >> part.down;
        take(part, last.position);
    }
}

} // namespace segframe::detail
