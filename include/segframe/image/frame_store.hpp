// The bytes behind an image or a display.
//
// A *store* is what drawing code writes to. The same code serves an image and a display, because it needs
// only these members of its `Store`:
//
//     plan                 the chip and its settings, as an `image_plan`
//     bytes                every frame with its address byte, in the order of the layout, ready to send
//     zeroed()             a store of zeros, for a trial print. It needs no copy of the initial frames
//     touch(frame_bits)    records that these frames changed. Call it only after a bit has really changed
//     touched(frame_bits)  true if any of these frames has changed and is not yet sent
//
// In `frame_bits`, bit n stands for the nth frame in sending order. An image's store ignores `touch`. A
// display's store collects the bits in `pending`, and `flush` sends those frames.
//
// A *position* counts the bits of `bytes` from 0, in the order in which they are sent. So it is in the byte
// `position / 8`, and position 0 is the highest bit of the first address.
#pragma once

#include "led_history.hpp"

namespace segframe::detail {

/// Frame bytes that can be drawn on. With `Tracked`, it also keeps the set of frames that changed.
template <class Plan, bool Tracked> struct frame_store;

/// The store of an image.
template <class Plan> struct frame_store<Plan, false> {
    using plan = Plan;
    /// The frames as the settings make them, with every segment off.
    SEGFRAME_IN_FLASH static constexpr array<uint8_t, Plan::size> initial = Plan::initial_bytes();

    array<uint8_t, Plan::size> bytes = load(initial);

    static SEGFRAME_INLINE constexpr frame_store zeroed() { return {{}}; }

    constexpr void touch(unsigned /*frame_bits*/) {}
    static constexpr bool touched(unsigned /*frame_bits*/) { return false; }
};

/// The store of a display.
template <class Plan> struct frame_store<Plan, true> : led_history<Plan> {
    using plan = Plan;

    // The small members come first, because a Cortex-M0 reaches only the first 32 bytes in one instruction.
    typename Plan::frame_set pending = Plan::all_frames; ///< the frames that the next flush sends
    typename Plan::frame_set next_to_refresh = 1;        ///< the one frame that `refresh_next` adds
    array<uint8_t, Plan::size> bytes = load(frame_store<Plan, false>::initial);

    static SEGFRAME_INLINE constexpr frame_store zeroed() { return {{}, 0, 0, {}}; }

    /// True if any of these frames is pending.
    SEGFRAME_INLINE constexpr bool touched(unsigned frame_bits) const { return (pending & frame_bits) != 0; }

    /// Makes these frames pending.
    SEGFRAME_INLINE constexpr void touch(unsigned frame_bits) {
        // If the chip has only one frame, no other can be pending. Not reading `pending` then saves a load.
        pending =
            static_cast<typename Plan::frame_set>(Plan::frame_count == 1 ? frame_bits : pending | frame_bits);
    }
};

} // namespace segframe::detail
