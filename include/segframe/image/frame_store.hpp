// The bytes behind an image or a display.
#pragma once

#include "led_history.hpp"

namespace segframe::detail {

/// Frame bytes that can be drawn on. With `Tracked`, it also keeps the set of frames that changed.
template <class Plan, bool Tracked> struct frame_store;

template <class Plan> struct frame_store<Plan, false> {
    using plan = Plan;
    SEGFRAME_IN_FLASH static constexpr array<uint8_t, Plan::size> initial = Plan::initial_bytes();

    array<uint8_t, Plan::size> bytes = load(initial);

    constexpr void touch(unsigned /*frame_bits*/) {}
    static constexpr bool touched(unsigned /*frame_bits*/) { return false; }
};

template <class Plan> struct frame_store<Plan, true> : led_history<led_count<Plan>> {
    using plan = Plan;

    // First, because a Cortex-M0 reaches only the first 32 bytes in one instruction.
    typename Plan::frame_set pending = Plan::all_frames;
    uint8_t refresh_step = 0;
    array<uint8_t, Plan::size> bytes = load(frame_store<Plan, false>::initial);

    SEGFRAME_INLINE constexpr bool touched(unsigned frame_bits) const { return (pending & frame_bits) != 0; }

    SEGFRAME_INLINE constexpr void touch(unsigned frame_bits) {
        // With one frame there is no other frame_bit to keep, which saves a load.
        pending =
            static_cast<typename Plan::frame_set>(Plan::frame_count == 1 ? frame_bits : pending | frame_bits);
    }
};

} // namespace segframe::detail
