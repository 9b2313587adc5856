// Holds a parsed glass against a chip and its settings, and finds each segment's bit.
#pragma once

#include "../settings/chip_set.hpp"
#include "parser.hpp"

namespace segframe::detail {

struct segment_place {
    uint16_t number = 0;   ///< D number
    uint16_t position = 0; ///< in the image
};

struct glass_places {
    segment_place of[most_glass_segments]{};

    constexpr const segment_place& at(link found) const { return of[found - 1]; }
};

constexpr fault fault_of(pin_role role) {
    switch (role) {
    case pin_role::segment: return fault::none;
    case pin_role::common: return fault::pin_is_common;
    case pin_role::key: return fault::pin_is_key;
    case pin_role::port: return fault::pin_is_port;
    case pin_role::clock: return fault::pin_is_clock;
    case pin_role::sync: return fault::pin_is_sync;
    case pin_role::pwm_input: return fault::pin_is_pwm_input;
    default: return fault::pin_not_on_chip;
    }
}

template <class Report>
constexpr void place_glass(const glass_map& glass, const chip_set& chips, glass_places& places,
                           Report& report) {
    uint16_t first_bits[most_pins]{};
    const unsigned commons = commons_of(chips.table());
    const common_order order = chips.table().commons;
    for (size_t index = 0; index < glass.pins.size; ++index) {
        const glass_pin& each = glass.pins[index];
        if (!each.used) {
            continue;
        }
        if (const fault taken =
                each.is_common ? fault::pin_is_common : fault_of(chips.role_of(each.chip_pin));
            taken != fault::none) {
            report({taken, each.line, each.chip_pin});
        } else {
            first_bits[index] = static_cast<uint16_t>(chips.display_bit_at(each.chip_pin, 1) -
                                                      common_offset(order, commons, 1));
        }
    }

    const bit_runs runs = bit_runs_of(chips);
    uint16_t lines[2 * most_glass_segments + 1]{}; // by D number
    for (size_t index = 0; index < glass.segments.size; ++index) {
        const glass_segment& each = glass.segments.items[index];
        if (each.common > commons) {
            report({fault::common_beyond_duty, each.line, each.common, commons});
        } else if (first_bits[each.pin_index] != 0) {
            const unsigned number = first_bits[each.pin_index] + common_offset(order, commons, each.common);
            if (lines[number] != 0) {
                report({fault::glass_position_twice, each.line, lines[number]});
            }
            lines[number] = each.line;
            places.of[index] = {static_cast<uint16_t>(number),
                                static_cast<uint16_t>(position_in(runs, number))};
        }
    }
}

struct parsed_glass {
    glass_map map;
    first_problem report;
};

constexpr parsed_glass parse(const glass_table& table) {
    parsed_glass parsed;
    // An empty text is `no_glass`. A table with nothing in it but spaces is still an error.
    if (access::state(table).size != 0) {
        parse_glass(access::state(table), parsed.map, parsed.report);
    }
    return parsed;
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

// Two variables, so that parsing and placing each get the compiler's whole allowance of steps.
template <const glass_table& Glass> inline constexpr parsed_glass parsed_for = parse(Glass);
template <class Plan, const glass_table& Glass>
inline constexpr placed_glass placed_for = place(parsed_for<Glass>, Plan::chips);

} // namespace segframe::detail
