// Finds the pins of a dot grid that was declared by its corner. Only the chip knows which segment pins follow
// that.
#pragma once

#include "places.hpp"

namespace segframe::detail {

/// True if the pin is a segment output at this duty, or would be one if the settings had not given it a job.
constexpr bool is_segment_pin(const chip_set& chips, unsigned pin) {
    const fault taken = fault_of(chips, pin);
    return taken != fault::pin_not_on_chip && taken != fault::pin_is_common && taken != fault::pin_is_sync;
}

/// The segment pin that follows `pin`, or 0. On a pair, the slave's first follows the master's last.
constexpr unsigned next_segment_pin(const chip_set& chips, unsigned pin) {
    for (unsigned member = pin / slave_pins; member < chips.members.size; ++member) {
        const unsigned before_first = member * slave_pins;
        for (unsigned next = larger(pin, before_first) + 1; next <= before_first + most_pins; ++next) {
            if (is_segment_pin(chips, next)) {
                return next;
            }
        }
    }
    return 0;
}

/// What keeps a column of unnamed dots off a pin.
constexpr fault grid_fault_of(const chip_set& chips, unsigned pin) {
    switch (fault_of(chips, pin)) {
    case fault::none: return fault::none;
    case fault::pin_is_key: return fault::dots_pin_is_key;
    case fault::pin_is_port: return fault::dots_pin_is_port;
    default: return is_segment_pin(chips, pin) ? fault::dots_pin_is_taken : fault::dots_pin_not_on_chip;
    }
}

/// Gives each dot of a grid with a corner its pin, common and D number. Stops at the first error.
constexpr problem place_unnamed_grid(const glass_map& glass, const unnamed_grid& grid, const chip_set& chips,
                                     glass_places& places) {
    const unsigned commons = commons_of(chips.table());
    const unsigned top = grid.corner.common.value;
    if (top == 0 || top > commons || top + grid.rows - 1 > commons) {
        const unsigned first_missing = top == 0 ? 0 : larger(top, commons + 1);
        return {fault::dots_beyond_duty, glass.segments[grid.first_segment].cell, first_missing, commons};
    }
    unsigned pin = grid.corner.pin.value;
    for (size_t before = 0; before < grid.dot_count; before += grid.rows) {
        const size_t first = grid.first_segment + before;
        const unsigned cell = glass.segments[first].cell;
        if (before != 0) {
            const unsigned next = next_segment_pin(chips, pin);
            if (next == 0) {
                return {fault::dots_past_chip, cell, pin};
            }
            pin = next;
        }
        if (const fault taken = grid_fault_of(chips, pin); taken != fault::none) {
            return {taken, cell, pin};
        }
        for (unsigned row = 0; row < grid.rows; ++row) {
            places.of[first + row] = {static_cast<uint16_t>(chips.display_bit_at(pin, top + row)), 0,
                                      static_cast<uint16_t>(pin), static_cast<uint16_t>(top + row)};
        }
    }
    return {};
}

} // namespace segframe::detail
