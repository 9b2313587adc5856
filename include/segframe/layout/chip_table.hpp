// The table that describes a chip, and the facts that follow from it.
#pragma once

#include "table_parts.hpp"

namespace segframe {

/// Everything about a chip at one duty, except where its bits are in the frames. A member that is left empty
/// is a feature that the chip lacks. `define_chip` checks the table, and makes a chip of it.
struct chip_table {
    constexpr chip_table() = default;

    /// A chip with no pins and no features. The name must outlive the table.
    constexpr chip_table(const char* chip_name, uint8_t chip_address, segframe::duty drive)
        : name{chip_name}, address{chip_address}, duty{drive} {}

    const char* name = "";
    uint8_t address = 0; ///< as the datasheet prints it; it is sent least significant bit first
    segframe::duty duty = segframe::duty::quarter;
    const char* duty_bits = ""; ///< the code of DT for this duty, as the datasheet prints it, such as "01"

    detail::list<field_size, 24> fields;         ///< the control fields, each from `field_of`
    bit_order code_order = bit_order::msb_first; ///< which end of a field's code is sent first
    unsigned direction_bits = 0;                 ///< the width of DD, the code that ends each frame
    unsigned frame_bits = 0;        ///< the length of every frame, or 0 if the lengths may differ
    unsigned most_display_bits = 0; ///< the highest D number at any duty, if another duty has more

    detail::list<pin_run, 8> pins;                  ///< each from `pins`, in the order of their display bits
    common_order commons = common_order::ascending; ///< the order of one pin's display bits
    detail::list<pin_claim, 4> claims;              ///< each from `claimed_by` or `enabled_by`

    /// The bias for each code of DR. A chip without DR has one entry.
    detail::list<segframe::bias, 4> biases;

    /// The divider of the clock for each code of FC. A chip without FC has one entry.
    divider_table frame_dividers;

    hertz typical_clock;         ///< the oscillator's typical frequency, from which rates are worked out
    hertz slowest_clock;         ///< its lowest frequency, from which a keypad knows how long to wait
    range<hertz> external_clock; ///< the frequencies that the clock input accepts
    range<millivolts> supply;    ///< the allowed voltages of the LCD supply
    detail::control_id sleep_field = segframe::fields::bu::id; ///< the chip sleeps while this field is not 0

    key_table keys;
    port_table ports;
    pwm_table pwm;

    bus_timing timing;
    power_on start = power_on::undefined;
    bool has_inhibit_pin = false; ///< true if an INH pin can keep the display off

    contrast_table contrast;
    detail::list<stated_frames, 4> stated; ///< each from `in_frames`
    segframe::leeway leeway = segframe::leeway::none;

    /// Set this if the chip accepts a shorter clock phase than `timing`. Only the model and the decoder use
    /// it.
    nanoseconds shortest_phase;

    /// True if the chip leaves reset with the layout's last frame. Frames are then sent in layout order.
    bool sent_in_order = false;

    /// A pin that the keys probably share. A glass that uses it gets a warning, and not an error.
    unsigned doubtful_key_pin = 0;
};

namespace detail {

constexpr unsigned commons_of(duty drive) { return static_cast<unsigned>(drive); }
constexpr unsigned commons_of(const chip_table& chip) { return commons_of(chip.duty); }

/// The size of a control field. Its count is 0 if the chip lacks it.
constexpr field_size size_of(const chip_table& chip, control_id id) {
    for (const field_size& field : chip.fields) {
        if (field.id == id) {
            return field;
        }
    }
    return {};
}

constexpr bool has_control(const chip_table& chip, control_id id) { return size_of(chip, id).count != 0; }

/// Which end of this field's code is sent first.
constexpr bit_order order_of(const chip_table& chip, control_id id) {
    return size_of(chip, id).own_order ? size_of(chip, id).order : chip.code_order;
}

constexpr unsigned last_contrast_step(const chip_table& chip) {
    if (chip.contrast.last_step != 0) {
        return chip.contrast.last_step;
    }
    return static_cast<unsigned>(low_bits(size_of(chip, fields::ct::id).width));
}

/// The shortest times that the chip accepts. They may be shorter than those that the buses keep.
constexpr bus_timing limits_of(const chip_table& chip) {
    const nanoseconds phase = chip.shortest_phase;
    return phase.value == 0 ? chip.timing
                            : bus_timing{phase, nanoseconds{2 * phase.value}, chip.timing.read_low};
}

constexpr bool holds_pin(const pin_run& run, unsigned pin) { return pin >= run.first && pin <= run.last; }

/// How many display bits the frames carry for these pins.
constexpr unsigned display_bits_of(const chip_table& chip, const pin_run& run) {
    const bool has_bits = run.role == pin_role::segment || run.role == pin_role::unbonded;
    const unsigned count = run.last >= run.first ? run.last - run.first + 1 : 0;
    return has_bits ? count * commons_of(chip) : 0;
}

constexpr unsigned display_bits_of(const chip_table& chip) {
    unsigned total = 0;
    for (const pin_run& run : chip.pins) {
        total += display_bits_of(chip, run);
    }
    return total;
}

/// The role of a pin while no setting takes it for another use.
constexpr pin_role fixed_role(const chip_table& chip, unsigned pin) {
    for (const pin_run& run : chip.pins) {
        if (holds_pin(run, pin)) {
            return run.role;
        }
    }
    return pin_role::absent;
}

/// The lowest D number of a pin, or 0 if the pin cannot be a segment.
constexpr unsigned first_display_bit(const chip_table& chip, unsigned pin) {
    unsigned before = 0;
    for (const pin_run& run : chip.pins) {
        if (holds_pin(run, pin)) {
            return run.role == pin_role::segment ? before + (pin - run.first) * commons_of(chip) + 1 : 0;
        }
        before += display_bits_of(chip, run);
    }
    return 0;
}

/// How far a common's display bit is from the first of its pin.
constexpr unsigned common_offset(common_order order, unsigned commons, unsigned common) {
    return order == common_order::ascending ? common - 1 : commons - common;
}

/// The D number of a segment, or 0 if the chip has no such segment.
constexpr unsigned display_bit_of(const chip_table& chip, unsigned pin, unsigned common) {
    const unsigned first = first_display_bit(chip, pin);
    if (first == 0 || common < 1 || common > commons_of(chip)) {
        return 0;
    }
    return first + common_offset(chip.commons, commons_of(chip), common);
}

} // namespace detail
} // namespace segframe
