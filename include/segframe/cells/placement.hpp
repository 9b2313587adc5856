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

/// The same for a list by display bit.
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
    unsigned pin = grid.corner.pin.value;
    for (size_t before = 0; before < grid.dot_count; before += grid.rows) {
        const size_t first = grid.first_segment + before;
        const unsigned cell = glass.segments[first].cell;
        if (top == 0 || top > commons || top + grid.rows - 1 > commons) {
            return {fault::dots_beyond_duty, cell, top == 0 ? 0 : larger(top, commons + 1), commons};
        }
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

/// Reports each segment that has the pin and common of an earlier one. `place_of(index)` gives those, and
/// nothing for a segment whose place is not known.
template <class PlaceOf, class Report>
constexpr void check_positions(const glass_map& glass, const PlaceOf& place_of, Report& report) {
    constexpr size_t buckets = 509;
    link latest[buckets]{};              // of the segments whose places hash alike
    link earlier[most_glass_segments]{}; // the rest of each such chain
    const size_t named = glass.named_count();
    for (size_t index = 0; index < glass.segments.size; ++index) {
        const segment_place place = place_of(index);
        if (place.common == 0) {
            continue;
        }
        link& first = latest[(place.pin * 8U + place.common) % buckets];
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
    glass.by_bit ? place_bits(glass, chips, places, report) : place_pins(glass, chips, places, report);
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
