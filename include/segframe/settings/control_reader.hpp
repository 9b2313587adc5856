// What the control bits in a chip's frames mean. Settings, checks, the model and the decoder all ask here.
#pragma once

#include "../layout/codes.hpp"

namespace segframe {

enum class port_mode : uint8_t { unused, general_purpose, pwm, external_pwm };

namespace detail {

/// The lowest code that means `value`, or -1.
template <size_t Capacity>
constexpr int code_for(const code_table<Capacity>& table, unsigned value, size_t from = 0) {
    for (size_t code = from; code < table.values.size; ++code) {
        if (table[code] == value) {
            return static_cast<int>(code);
        }
    }
    return -1;
}

template <size_t Capacity> constexpr unsigned lowest_of(const code_table<Capacity>& table) {
    unsigned found = table[0];
    for (const unsigned value : table.values) {
        found = smaller(found, value);
    }
    return found;
}

template <size_t Capacity> constexpr unsigned highest_of(const code_table<Capacity>& table) {
    unsigned found = table[0];
    for (const unsigned value : table.values) {
        found = larger(found, value);
    }
    return found;
}

/// The number of PWM steps that are on. Only 0 gives none, and only 255 gives all of 256.
constexpr unsigned steps_for(brightness wanted, unsigned steps) {
    return static_cast<unsigned>((uint32_t{wanted.value + (wanted.value >> 7)} * steps + 255) >> 8);
}

constexpr uint32_t lcd_millivolts(const contrast_table& rule, millivolts supply, unsigned contrast) {
    return supply.value * (rule.steps_in_supply - contrast) / rule.steps_in_supply;
}

/// Without a supply there is nothing to check against.
constexpr bool contrast_is_stable(const contrast_table& rule, millivolts supply, unsigned contrast) {
    return supply.value == 0 || contrast == 0 ||
           (lcd_millivolts(rule, supply, contrast) >= rule.lowest_lcd.value &&
            supply.value >= rule.lowest_supply.value &&
            supply.value * contrast > rule.least_drop.value * rule.steps_in_supply);
}

/// One chip's frame bytes, read through its tables.
struct control_reader {
    const resolved_chip& resolved;
    const uint8_t* bytes;

    constexpr unsigned code(control_id field, unsigned element = 1) const {
        return read_code(resolved, bytes, field, element);
    }

    constexpr bool any_set(control_id field) const {
        for (unsigned element = size_of(resolved.table, field).count; element > 0; --element) {
            if (code(field, element) != 0) {
                return true;
            }
        }
        return false;
    }

    constexpr bool asleep() const { return code(resolved.table.sleep_field) != 0; }
    constexpr bool blanked() const { return code(fields::sc::id) != 0; }
    constexpr segframe::bias bias() const {
        return resolved.table.biases[code(fields::dr::id) % resolved.table.biases.capacity];
    }
    constexpr unsigned frame_divider() const { return resolved.table.frame_dividers[code(fields::fc::id)]; }
    constexpr unsigned pwm_divider() const { return resolved.table.pwm.dividers[code(fields::pf::id)]; }
    constexpr unsigned key_rows() const {
        return resolved.table.keys.rows_in_use[code(resolved.table.keys.field)];
    }
    constexpr unsigned first_key_row() const { return resolved.table.keys.rows - key_rows() + 1; }
    constexpr unsigned waking_rows() const {
        return resolved.table.keys.waking_rows[code(resolved.table.sleep_field)];
    }
    constexpr unsigned ports() const { return resolved.table.ports.in_use[code(fields::p::id)]; }

    constexpr unsigned pwm_steps() const {
        return pwm_divider() == 0 ? resolved.table.pwm.steps
                                  : smaller(resolved.table.pwm.steps, pwm_divider());
    }

    constexpr unsigned pwm_steps_on(unsigned channel) const {
        return smaller(code(fields::all_w::id, channel) + resolved.table.pwm.offset, pwm_steps());
    }

    constexpr port_mode mode_of(unsigned port) const {
        if (port < 1 || port > ports()) {
            return port_mode::unused;
        }
        if (code(fields::pg::id, port) != 0) {
            return port_mode::general_purpose;
        }
        if (code(fields::ep::id, port) != 0) {
            return port_mode::external_pwm;
        }
        return port <= size_of(resolved.table, fields::all_w::id).count ? port_mode::pwm
                                                                        : port_mode::general_purpose;
    }

    constexpr bool holds(display_bit number) const {
        const unsigned position = position_of(resolved, number);
        return position != nowhere && bit_at(bytes, position);
    }

    constexpr bool holds(segment place) const {
        return holds(display_bit{display_bit_of(resolved.table, place.pin.value, place.common.value)});
    }

    /// The bit that holds a general-purpose port's level.
    constexpr unsigned level_position(unsigned port) const {
        return position_of(resolved, display_bit{first_display_bit(
                                         resolved.table, resolved.table.ports.first_pin + port - 1)});
    }
};

} // namespace detail
} // namespace segframe
