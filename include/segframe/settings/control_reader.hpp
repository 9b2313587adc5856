// What the control bits in a chip's frames mean. The settings, the checks, the model and the decoder use
// this.
#pragma once

#include "../layout/codes.hpp"

namespace segframe {

/// What a port of the chip does.
enum class port_mode : uint8_t {
    unused,          ///< its pin is not a port
    general_purpose, ///< it is low or high
    pwm,             ///< it gives the chip's own PWM signal
    external_pwm     ///< it repeats the signal on the chip's PWM input
};

namespace detail {

/// The lowest code that means `value`, starting at the code `from`; or -1 if there is none.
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

/// How many of the `steps` in a PWM period are on at a brightness. It rounds up, so only 0 gives none.
constexpr unsigned steps_for(brightness wanted, unsigned steps) {
    // Adding 1 from 128 upwards stretches the scale to 256, so that a shift can replace a division by 255.
    const uint32_t out_of_256 = wanted.value + (wanted.value >> 7);
    return static_cast<unsigned>((out_of_256 * steps + 255) >> 8);
}

/// The LCD voltage at a contrast step.
constexpr uint32_t lcd_millivolts(const contrast_table& rule, millivolts supply, unsigned contrast) {
    return supply.value * (rule.steps_in_supply - contrast) / rule.steps_in_supply;
}

/// True if a contrast step keeps the datasheet's voltage limits. It is also true if the supply is 0, which
/// means not known.
constexpr bool contrast_is_stable(const contrast_table& rule, millivolts supply, unsigned contrast) {
    if (supply.value == 0 || contrast == 0) {
        return true;
    }
    const bool high_enough = lcd_millivolts(rule, supply, contrast) >= rule.lowest_lcd.value;
    const bool drops_enough = supply.value * contrast > rule.least_drop.value * rule.steps_in_supply;
    return high_enough && drops_enough && supply.value >= rule.lowest_supply.value;
}

/// Reads the state of one chip from its frame bytes. A field that the chip lacks reads as 0.
struct control_reader {
    const resolved_chip& resolved;
    const uint8_t* bytes;

    constexpr unsigned code(control_id field, unsigned element = 1) const {
        return read_code(resolved, bytes, field, element);
    }

    /// True if any bit of any element of the field is 1.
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
        const auto& biases = resolved.table.biases;
        return biases[code(fields::dr::id) % biases.capacity]; // a user's DR may have more codes than fit
    }
    constexpr unsigned frame_divider() const { return resolved.table.frame_dividers[code(fields::fc::id)]; }
    constexpr unsigned pwm_divider() const { return resolved.table.pwm.dividers[code(fields::pf::id)]; }
    constexpr unsigned key_rows() const {
        return resolved.table.keys.rows_in_use[code(resolved.table.keys.field)];
    }

    /// The first row that is scanned, counted from 1. It is past the last row if none is.
    constexpr unsigned first_key_row() const { return resolved.table.keys.rows - key_rows() + 1; }

    /// How many rows can report a key, in the present sleep mode.
    constexpr unsigned waking_rows() const {
        return resolved.table.keys.waking_rows[code(resolved.table.sleep_field)];
    }

    /// How many ports are in use.
    constexpr unsigned ports() const { return resolved.table.ports.in_use[code(fields::p::id)]; }

    /// The steps in one PWM period. A fast PWM rate has too few oscillator ticks for all of them.
    constexpr unsigned pwm_steps() const {
        return pwm_divider() == 0 ? resolved.table.pwm.steps
                                  : smaller(resolved.table.pwm.steps, pwm_divider());
    }

    /// How many steps of a period a port or LED channel is on.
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
        const bool has_duty_field = port <= size_of(resolved.table, fields::all_w::id).count;
        return has_duty_field ? port_mode::pwm : port_mode::general_purpose;
    }

    /// True if the display bit is 1. It is false for a bit that the chip lacks.
    constexpr bool holds(display_bit number) const {
        const unsigned position = position_of(resolved, number);
        return position != nowhere && bit_at(bytes, position);
    }

    constexpr bool holds(segment place) const {
        return holds(display_bit{display_bit_of(resolved.table, place.pin.value, place.common.value)});
    }

    /// The position of a general-purpose port's level, which is the first display bit of its pin.
    constexpr unsigned level_position(unsigned port) const {
        const unsigned pin = resolved.table.ports.first_pin + port - 1;
        return position_of(resolved, display_bit{first_display_bit(resolved.table, pin)});
    }
};

} // namespace detail
} // namespace segframe
