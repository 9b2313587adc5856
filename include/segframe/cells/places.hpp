// Where the segments of a glass are on a chip, and what can keep a segment off a pin.
#pragma once

#include "../glass/glass_map.hpp"
#include "../settings/chip_set.hpp"

namespace segframe::detail {

/// All are 0 for a segment that could not be placed.
struct segment_place {
    uint16_t number = 0;   ///< D number
    uint16_t position = 0; ///< of its bit in the image
    uint16_t pin = 0;
    uint16_t common = 0;

    constexpr segment crossing() const {
        segment place;
        place.pin.value = pin;
        place.common.value = common;
        return place;
    }
};

/// The place of each segment of a map, in the same order.
struct glass_places {
    segment_place of[most_glass_segments]{};

    constexpr const segment_place& at(link found) const { return of[found - 1]; }
};

/// What keeps a glass off a pin, or `fault::none`.
constexpr fault fault_of(const chip_set& chips, unsigned pin) {
    if (chips.can_draw_on(pin)) {
        return fault::none;
    }
    switch (chips.role_of(pin)) {
    case pin_role::common: return fault::pin_is_common;
    case pin_role::key: return fault::pin_is_key;
    case pin_role::port: return fault::pin_is_port;
    case pin_role::clock: return fault::pin_is_clock;
    case pin_role::sync: return fault::pin_is_sync;
    case pin_role::pwm_input: return fault::pin_is_pwm_input;
    default: return chips.display_bit_at(pin, 1) != 0 ? fault::pin_is_off : fault::pin_not_on_chip;
    }
}

} // namespace segframe::detail
