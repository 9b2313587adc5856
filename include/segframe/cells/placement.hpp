// Holds a parsed glass against a chip and its settings, and finds each segment's bit.
#pragma once

#include "../reader/parser.hpp"
#include "grid_placement.hpp"

namespace segframe::detail {

/// Gives each segment of a table of pins its pin, common and D number.
template <class Report>
constexpr void place_pins(const glass_map& glass, const chip_set& chips, glass_places& places,
                          Report& report) {
    uint16_t first_bits[most_pins]{}; // the lowest D number of each pin; 0 if it cannot be used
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

    for (size_t index = 0, count = glass.named_count(); index < count; ++index) {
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

/// Gives each segment of a list by display bit its pin, common and D number.
template <class Report>
constexpr void place_bits(const glass_map& glass, const chip_set& chips, glass_places& places,
                          Report& report) {
    for (size_t index = 0, count = glass.named_count(); index < count; ++index) {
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

/// Reports each segment that has the pin and common of an earlier one. `place_of(index)` gives those, and
/// nothing for a segment whose place is not known.
template <class PlaceOf, class Report>
constexpr void check_positions(const glass_map& glass, const PlaceOf& place_of, Report& report) {
    constexpr unsigned most_commons = 8;
    constexpr size_t buckets = 509;
    link latest[buckets]{};              // of the segments whose places hash alike
    link earlier[most_glass_segments]{}; // the rest of each such chain
    const size_t named = glass.named_count();
    for (size_t index = 0; index < glass.segments.size; ++index) {
        const segment_place place = place_of(index);
        if (place.common == 0) {
            continue;
        }
        link& first = latest[(place.pin * most_commons + place.common) % buckets];
        link other = first;
        while (other != 0 &&
               (place_of(other - 1U).pin != place.pin || place_of(other - 1U).common != place.common)) {
            other = earlier[other - 1];
        }
        const glass_segment& each = glass.segments.items[index];
        if (other != 0 && index >= named) {
            report({fault::dot_position_twice, each.cell, place.pin, place.common});
            return;
        }
        if (other != 0) {
            report({fault::glass_position_twice, each.line, glass.at(other).line});
        }
        earlier[index] = first;
        first = static_cast<link>(index + 1);
    }
}

/// Finds every segment's place on the chips, and reports each error.
template <class Report>
constexpr void place_glass(const glass_map& glass, const chip_set& chips, glass_places& places,
                           Report& report) {
    if (glass.by_bit) {
        place_bits(glass, chips, places, report);
    } else {
        place_pins(glass, chips, places, report);
    }
    for (const unnamed_grid& grid : glass.unnamed_grids) {
        if (const problem found = place_unnamed_grid(glass, grid, chips, places)) {
            report(found);
        }
    }
    check_positions(glass, [&places](size_t index) { return places.of[index]; }, report);
    const bit_runs runs = bit_runs_of(chips);
    for (size_t index = 0; index < glass.segments.size; ++index) {
        segment_place& place = places.of[index];
        if (place.number != 0) {
            place.position = static_cast<uint16_t>(position_in(runs, place.number));
        }
    }
}

/// A warning if the glass uses the pin that this chip probably shares with a key row in use.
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

/// Places a glass, unless its table has an error.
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
