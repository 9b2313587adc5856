// The state of each segment of a glass, as a store that the writers can print into on the host.
#pragma once

#include <vector>

#include "../../cells/placement.hpp"

namespace segframe::detail {

/// A store for `interpreted_cells`. Its friends are the host's forms of the functions that the writers call
/// on a `frame_store`.
struct segment_states {
    /// Whether each segment is lit, in the order of the glass's map.
    std::vector<bool> lit;

    /// The bit of each segment in the image. An icon knows only its bit, so `write_icon` looks it up here.
    std::vector<uint16_t> positions;

    void operator()(link each, bool wanted) { lit[each - 1U] = wanted; }
    bool operator[](link each) const { return lit[each - 1U]; }

    friend segment_states scratch_like(const segment_states& states) { return states; }
    friend segment_states snapshot_of(const segment_states& states) { return states; }
    friend bool same_picture(const segment_states& left, const segment_states& right) {
        return left.lit == right.lit;
    }
    /// Does nothing, because this store has no pending frames.
    friend void forget_undone_changes(segment_states& /*states*/, const segment_states& /*snapshot*/) {}

    template <class Icon> friend void write_icon(segment_states& states, const Icon& icon, bool wanted) {
        for (size_t index = 0; index < states.positions.size(); ++index) {
            const unsigned position = states.positions[index];
            if (position / 8 == icon.place.offset && mask_of(position) == icon.place.mask) {
                states.lit[index] = wanted;
            }
        }
    }
};

} // namespace segframe::detail
