// Copies of a store. A blinker prints its content and then hides some of it, so the second step may undo the
// first. A copy from before both steps shows whether anything has really changed.
#pragma once

#include "frame_store.hpp"

namespace segframe::detail {

/// A copy of a store's bytes and of its set of pending frames. It copies a byte at a time, so that the
/// program needs no `memcpy`.
template <class Plan, bool Tracked>
SEGFRAME_OUT_OF_LINE constexpr frame_store<Plan, Tracked>
snapshot_of(const frame_store<Plan, Tracked>& store) {
    auto copy = frame_store<Plan, Tracked>::zeroed();
    if constexpr (Tracked) {
        copy.pending = store.pending;
    }
    for (size_t index = Plan::size; index-- != 0;) {
        copy.bytes.items[index] = opaque(store.bytes.items[index]);
    }
    return copy;
}

/// True if the two stores hold the same bytes, whichever frames are pending.
template <class Plan, bool Tracked>
SEGFRAME_INLINE constexpr bool same_picture(const frame_store<Plan, Tracked>& left,
                                            const frame_store<Plan, Tracked>& right) {
    size_t index = Plan::size;
    while (index != 0 && left.bytes.items[index - 1] == right.bytes.items[index - 1]) {
        --index;
    }
    return index == 0;
}

/// If the store's bytes are the same as in the snapshot, restores the snapshot's set of pending frames. So a
/// change that was undone sends no frame.
template <class Plan, bool Tracked>
SEGFRAME_INLINE constexpr void forget_undone_changes(frame_store<Plan, Tracked>& store,
                                                     const frame_store<Plan, Tracked>& snapshot) {
    if constexpr (Tracked) {
        if (same_picture(store, snapshot)) {
            store.pending = snapshot.pending;
        }
    }
}

} // namespace segframe::detail
