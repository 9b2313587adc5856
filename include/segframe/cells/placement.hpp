// Holds a parsed glass against a chip and its settings, and finds each segment's bit.
#pragma once

#include "../reader/parser.hpp"
#include "../settings/chip_set.hpp"

namespace segframe::detail {

struct segment_place {
    uint16_t number = 0;   ///< D number
    uint16_t position = 0; ///< in the image
    uint16_t pin = 0;
    uint16_t common = 0;

    constexpr segment crossing() const {
        segment place;
        place.pin.value = pin;
        place.common.value = common;
        return place;
    }
};

struct glass_places {
    segment_place of[most_glass_segments]{};

    constexpr const segment_place& at(link found) const { return of[found - 1]; }
};

/// What keeps a glass off a pin.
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

/// Gives each segment of a table of pins its pin, common and D number.
template <class Report>
constexpr void place_pins(const glass_map& glass, const chip_set& chips, glass_places& places,
                          Report& report) {
    uint16_t first_bits[most_pins]{};
    const unsigned commons = commons_of(chips.table());
    const common_order order = chips.table().commons;
    for (size_t index = 0; index < glass.pins.size; ++index) {
        const glass_pin& each = glass.pins[index];
        if (!each.used) {
            continue;
        }
        if (const fault taken = each.is_common ? fault::pin_is_common : fault_of(chips, each.chip_pin);
            taken != fault::none) {
            report({taken, each.line, each.chip_pin});
        } else {
            first_bits[index] = static_cast<uint16_t>(chips.display_bit_at(each.chip_pin, 1) -
                                                      common_offset(order, commons, 1));
        }
    }

    for (size_t index = 0; index < glass.segments.size; ++index) {
        const glass_segment& each = glass.segments.items[index];
        if (each.common > commons) {
            report({fault::common_beyond_duty, each.line, each.common, commons});
        } else if (first_bits[each.pin_index] != 0) {
            const unsigned number = first_bits[each.pin_index] + common_offset(order, commons, each.common);
            places.of[index] = {static_cast<uint16_t>(number), 0, glass.pins.items[each.pin_index].chip_pin,
                                each.common};
        }
    }
}

/// The same for a list by display bit.
template <class Report>
constexpr void place_bits(const glass_map& glass, const chip_set& chips, glass_places& places,
                          Report& report) {
    for (size_t index = 0; index < glass.segments.size; ++index) {
        const glass_segment& each = glass.segments.items[index];
        const segment place = chips.segment_at(each.common);
        if (place.pin.value == 0) {
            report({fault::bit_not_on_chip, each.line, each.common});
        } else if (const fault taken = fault_of(chips, place.pin.value); taken != fault::none) {
            report({taken, each.line, place.pin.value});
        } else {
            places.of[index] = {each.common, 0, static_cast<uint16_t>(place.pin.value),
                                static_cast<uint16_t>(place.common.value)};
        }
    }
}

template <class Report>
constexpr void place_glass(const glass_map& glass, const chip_set& chips, glass_places& places,
                           Report& report) {
    glass.by_bit ? place_bits(glass, chips, places, report) : place_pins(glass, chips, places, report);
    const bit_runs runs = bit_runs_of(chips);
    uint16_t lines[2 * most_glass_segments + 1]{}; // by D number
    for (size_t index = 0; index < glass.segments.size; ++index) {
        segment_place& place = places.of[index];
        if (place.number == 0) {
            continue;
        }
        if (lines[place.number] != 0) {
            report({fault::glass_position_twice, glass.segments.items[index].line, lines[place.number]});
        }
        lines[place.number] = glass.segments.items[index].line;
        place.position = static_cast<uint16_t>(position_in(runs, place.number));
    }
}

constexpr problem key_pin_warning(const glass_map& glass, const glass_places& places, const chip_set& chips) {
    const unsigned pin = chips.table().doubtful_key_pin;
    for (size_t index = 0; pin != 0 && index < glass.segments.size; ++index) {
        if (places.of[index].pin == pin && chips.role_of(pin) == pin_role::key) {
            return {fault::pin_may_be_key, glass.segments[index].line, pin};
        }
    }
    return {};
}

struct placed_glass {
    glass_places places;
    first_problem report;
};

constexpr placed_glass place(const parsed_glass& parsed, const chip_set& chips) {
    placed_glass placed{{}, parsed.report};
    if (!parsed.report.found) {
        place_glass(parsed.map, chips, placed.places, placed.report);
    }
    return placed;
}

template <class Plan, const glass_table& Glass>
inline constexpr placed_glass placed_for = place(parsed_for<Glass>, Plan::chips);

} // namespace segframe::detail
