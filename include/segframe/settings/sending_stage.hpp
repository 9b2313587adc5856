// The order in which a chip's frames are sent.
#pragma once

#include "../layout/resolved_chip.hpp"

namespace segframe::detail {

/// Frames are sent stage by stage, in this order. Within a stage, they keep the order of the layout.
enum class sending_stage : uint8_t {
    duties,        ///< first, so that no PWM period runs at an old duty
    others,        ///< these include the frame that starts PWM, and the one with the LEDs' channels
    led_switches,  ///< an LED goes on only after its channel has arrived
    display_switch ///< last, so that nothing shows until everything has arrived
};

constexpr bool frame_holds(const resolved_chip& resolved, size_t frame, control_id field) {
    for (const piece& run : resolved.pieces) {
        if (run.frame == frame && run.kind == item_kind::control && run.field == field) {
            return true;
        }
    }
    return false;
}

/// The stage in which a frame is sent, from the control fields that it holds.
constexpr sending_stage stage_of(const resolved_chip& resolved, size_t frame) {
    if (resolved.table.sent_in_order) {
        return sending_stage::others;
    }
    if (frame_holds(resolved, frame, fields::sc::id) ||
        frame_holds(resolved, frame, resolved.table.sleep_field)) {
        return sending_stage::display_switch;
    }
    if (frame_holds(resolved, frame, fields::lt::id)) {
        return sending_stage::led_switches;
    }
    return frame_holds(resolved, frame, fields::all_w::id) ? sending_stage::duties : sending_stage::others;
}

} // namespace segframe::detail
