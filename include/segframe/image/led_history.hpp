// What a display remembers of its LEDs, so that none flashes. An LED's switch and duty are in one frame and
// its channel in another, so one that is lit and changes channel must go dark in between.
#pragma once

#include "../settings/image_plan.hpp"

namespace segframe::detail {

template <class Plan> inline constexpr size_t led_count = size_of(Plan::chips.table(), fields::lt::id).count;

/// Each is a bit for each LED.
template <size_t Count> struct led_history {
    static constexpr size_t size = (Count + 7) / 8;

    uint8_t maybe_lit[size]{}; ///< on the chip
    uint8_t moved[size]{};     ///< to another channel, since the channels were sent

    /// After a failure nobody knows what arrived.
    constexpr void take_back(const led_history& unsent) {
        for (size_t index = 0; index < size; ++index) {
            maybe_lit[index] = 0xFF;
            moved[index] |= unsent.moved[index];
        }
    }
};

template <> struct led_history<0> {};

} // namespace segframe::detail
