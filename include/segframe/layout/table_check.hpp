// Checks that a chip table agrees with itself, and stays within the library's limits.
#pragma once

#include "../diagnostics/problem.hpp"
#include "chip_table.hpp"

namespace segframe::detail {

inline constexpr unsigned most_pins = 255;
inline constexpr unsigned most_pwm_channels = 16;

constexpr size_t length_of(const char* text) {
    size_t size = 0;
    while (text[size] != '\0') {
        ++size;
    }
    return size;
}

constexpr bool all_segments(const chip_table& chip, const pin_run& run) {
    for (unsigned pin = run.first; run.last != 0 && pin <= run.last; ++pin) {
        if (fixed_role(chip, pin) != pin_role::segment) {
            return false;
        }
    }
    return true;
}

/// Catches a table of the user's own that the engine would otherwise index out of bounds.
constexpr problem check_table(const chip_table& chip) {
    for (const pin_run& run : chip.pins) {
        if (run.first < 1 || run.last > most_pins) {
            return {fault::table_pins, display_bits_of(chip)};
        }
    }
    if (display_bits_of(chip) < 1 || display_bits_of(chip) > 1024) {
        return {fault::table_pins, display_bits_of(chip)};
    }
    for (const field_size& field : chip.fields) {
        if (field.width < 1 || field.width > 16 || field.count < 1 || field.count > 64) {
            return {fault::table_inconsistent, field.id};
        }
    }
    for (const pin_claim& claim : chip.claims) {
        if (!all_segments(chip, claim.taken)) {
            return {fault::table_inconsistent, claim.field};
        }
    }
    struct need {
        control_id field;
        bool met;
    };
    const auto codes = [&chip](control_id field) { return uint32_t{1} << size_of(chip, field).width; };
    const need needs[] = {
        {fields::dt::id, length_of(chip.duty_bits) == size_of(chip, fields::dt::id).width},
        {fields::dr::id, chip.biases.size <= codes(fields::dr::id)},
        {fields::fc::id, chip.frame_dividers.values.size <= codes(fields::fc::id)},
        {fields::pf::id, chip.pwm.dividers.values.size <= codes(fields::pf::id)},
        {fields::p::id, chip.ports.in_use.values.size <= codes(fields::p::id)},
        {chip.keys.field, chip.keys.rows_in_use.values.size <= codes(chip.keys.field)},
        {chip.keys.field, chip.keys.rows * chip.keys.columns <= 30},
        {chip.keys.field,
         all_segments(chip, chip.keys.row_pins) && all_segments(chip, chip.keys.column_pins)},
        {fields::p::id,
         all_segments(chip, pins(chip.ports.first_pin, chip.ports.first_pin + chip.ports.count - 1))},
        {fields::all_w::id, (chip.pwm.steps != 0) == has_control(chip, fields::all_w::id)},
        {fields::all_w::id, size_of(chip, fields::all_w::id).count <= most_pwm_channels},
    };
    for (const need& each : needs) {
        if (!each.met) {
            return {fault::table_inconsistent, each.field};
        }
    }
    return {};
}

} // namespace segframe::detail
