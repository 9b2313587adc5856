// A copy of a store, for drawing in several steps of which some undo others.
#pragma once

#include "frame_store.hpp"

namespace segframe::detail {

/// It copies a byte at a time, so that the program needs no `memcpy`.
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

template <class Plan, bool Tracked>
SEGFRAME_INLINE constexpr bool same_picture(const frame_store<Plan, Tracked>& left,
                                            const frame_store<Plan, Tracked>& right) {
    size_t index = Plan::size;
    while (index != 0 && left.bytes.items[index - 1] == right.bytes.items[index - 1]) {
        --index;
    }
    return index == 0;
}

/// If the picture is as it was in the snapshot, no more frames are pending than were then.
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
