// What a display remembers of its LEDs between two flushes. driver/dark_frame.hpp explains why.
#pragma once

#include "../settings/image_plan.hpp"

namespace segframe::detail {

template <class Plan> inline constexpr size_t led_count = size_of(Plan::chips.table(), fields::lt::id).count;

/// The run of image bytes that holds the on/off switches of the LEDs.
struct switch_bytes {
    image_frame frame; ///< the frame that they are in
    size_t offset = 0; ///< of the first byte, in the image
    size_t count = 0;
    unsigned channel_frames = 0; ///< the frame_bits of the frames that hold the LEDs' channels
};

/// Finds the switches. The run is empty unless they are all in one frame and the channels are in another,
/// because a dark frame helps only then.
constexpr switch_bytes find_switch_bytes(const chip_set& chips) {
    const unsigned leds = size_of(chips.table(), fields::lt::id).count;
    if (leds == 0 || chips.members.size != 1 || !has_control(chips.table(), fields::all_l::id)) {
        return {};
    }
    const resolved_chip& chip = chips.main().resolved();
    unsigned first = position_of(chip, fields::lt::id);
    unsigned last = first;
    unsigned channel_frames = 0;
    for (unsigned led = 1; led <= leds; ++led) {
        first = smaller(first, position_of(chip, fields::lt::id, led));
        last = larger(last, position_of(chip, fields::lt::id, led));
        channel_frames |= chips.frame_bit_at(position_of(chip, fields::all_l::id, led));
    }
    for (const image_frame& frame : chips.frames) {
        const bool has_all =
            frame.frame_bit == chips.frame_bit_at(first) && frame.frame_bit == chips.frame_bit_at(last);
        if (has_all && frame.frame_bit != channel_frames) {
            return {frame, first / 8, last / 8 - first / 8 + 1, channel_frames};
        }
    }
    return {};
}

template <class Plan> inline constexpr switch_bytes switch_bytes_of = find_switch_bytes(Plan::chips);

/// True if an LED that changes channel could flash, unless a dark frame goes first.
template <class Plan> inline constexpr bool needs_dark_frames = switch_bytes_of<Plan>.count != 0;

/// Two bits for each LED. Both arrays are laid out like the switches in their frame, so that they can be
/// combined with them a byte at a time.
template <class Plan, bool = needs_dark_frames<Plan>> struct led_history {
    uint8_t maybe_lit[switch_bytes_of<Plan>.count]{}; ///< the chip may have this LED on
    uint8_t moved[switch_bytes_of<Plan>.count]{};     ///< the chip may not have this LED's new channel yet

    /// Records that an LED has a new channel. `led_switch` is the `bit_place` of its switch.
    template <class Place> SEGFRAME_INLINE constexpr void note_new_channel(Place led_switch) {
        constexpr size_t first = switch_bytes_of<Plan>.offset;
        moved[led_switch.offset - first] |= led_switch.mask;
    }

    /// Records how a flush ended. If every channel arrived, no LED counts as moved any more. If not, the
    /// chip's switches are not known either, so every LED counts as lit.
    SEGFRAME_INLINE void note_outcome(bool channels_arrived) {
        uint8_t* const bits = channels_arrived ? moved : maybe_lit;
        const uint8_t value = channels_arrived ? 0x00 : 0xFF;
        for (size_t index = 0; index < sizeof moved; ++index) {
            bits[index] = value;
        }
    }
};

template <class Plan> struct led_history<Plan, false> {
    template <class Place> static constexpr void note_new_channel(Place /*led_switch*/) {}
};

} // namespace segframe::detail
