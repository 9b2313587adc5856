// Checks that a chip table agrees with itself, and stays within the library's limits.
#pragma once

#include "../diagnostics/problem.hpp"
#include "chip_table.hpp"

namespace segframe::detail {

inline constexpr unsigned most_pins = 255;
inline constexpr unsigned most_chip_display_bits = 1024;
inline constexpr unsigned most_field_bits = 16;
inline constexpr unsigned most_field_elements = 64;
inline constexpr unsigned most_pwm_channels = 16;
inline constexpr unsigned most_matrix_keys = 30;

constexpr size_t length_of(const char* text) {
    size_t size = 0;
    while (text[size] != '\0') {
        ++size;
    }
    return size;
}

/// True if each of these pins can be a segment. It is also true of `pin_run{}`, which has no pins.
constexpr bool all_segments(const chip_table& chip, const pin_run& run) {
    if (run.last == 0) {
        return true;
    }
    for (unsigned pin = run.first; pin <= run.last; ++pin) {
        if (fixed_role(chip, pin) != pin_role::segment) {
            return false;
        }
    }
    return true;
}

constexpr bool pins_are_within_limits(const chip_table& chip) {
    for (const pin_run& run : chip.pins) {
        if (run.first < 1 || run.last > most_pins) {
            return false;
        }
    }
    return display_bits_of(chip) >= 1 && display_bits_of(chip) <= most_chip_display_bits;
}

constexpr bool is_within_limits(const field_size& field) {
    return field.width >= 1 && field.width <= most_field_bits && field.count >= 1 &&
           field.count <= most_field_elements;
}

/// Checks each list of codes against the width of its field, and that keys and ports are on segment pins.
constexpr problem check_features(const chip_table& chip) {
    struct requirement {
        control_id field; ///< the field that the error names
        bool met;
    };
    const auto codes = [&chip](control_id field) { return uint32_t{1} << size_of(chip, field).width; };
    const pin_run port_pins = pins(chip.ports.first_pin, chip.ports.first_pin + chip.ports.count - 1);
    const requirement requirements[] = {
        {fields::dt::id, length_of(chip.duty_bits) == size_of(chip, fields::dt::id).width},
        {fields::dr::id, chip.biases.size <= codes(fields::dr::id)},
        {fields::fc::id, chip.frame_dividers.values.size <= codes(fields::fc::id)},
        {fields::pf::id, chip.pwm.dividers.values.size <= codes(fields::pf::id)},
        {fields::p::id, chip.ports.in_use.values.size <= codes(fields::p::id)},
        {chip.keys.field, chip.keys.rows_in_use.values.size <= codes(chip.keys.field)},
        {chip.keys.field, chip.keys.rows * chip.keys.columns <= most_matrix_keys},
        {chip.keys.field, all_segments(chip, chip.keys.row_pins)},
        {chip.keys.field, all_segments(chip, chip.keys.column_pins)},
        {fields::p::id, all_segments(chip, port_pins)},
        {fields::all_w::id, (chip.pwm.steps != 0) == has_control(chip, fields::all_w::id)},
        {fields::all_w::id, size_of(chip, fields::all_w::id).count <= most_pwm_channels},
    };
    for (const requirement& each : requirements) {
        if (!each.met) {
            return {fault::table_inconsistent, each.field};
        }
    }
    return {};
}

/// The first error in a chip table. Without this check, a user's table could make the library index out of
/// bounds.
constexpr problem check_table(const chip_table& chip) {
    if (!pins_are_within_limits(chip)) {
        return {fault::table_pins, display_bits_of(chip)};
    }
    for (const field_size& field : chip.fields) {
        if (!is_within_limits(field)) {
            return {fault::table_inconsistent, field.id};
        }
    }
    for (const pin_claim& claim : chip.claims) {
        if (!all_segments(chip, claim.taken)) {
            return {fault::table_inconsistent, claim.field};
        }
    }
    return check_features(chip);
}

} // namespace segframe::detail
