// Everything about a chip except where its bits are. A member left empty is a feature the chip lacks.
#pragma once

#include "table_parts.hpp"

namespace segframe {

struct chip_table {
    constexpr chip_table() = default;
    constexpr chip_table(const char* chip_name, uint8_t chip_address, segframe::duty drive)
        : name{chip_name}, address{chip_address}, duty{drive} {}

    const char* name = "";
    uint8_t address = 0; ///< as the datasheet prints it; it goes out least significant bit first
    segframe::duty duty = segframe::duty::quarter;
    const char* duty_bits = ""; ///< DT at this duty, as the datasheet prints it

    detail::list<field_size, 24> fields;
    bit_order code_order = bit_order::msb_first;
    unsigned direction_bits = 0;
    unsigned frame_bits = 0;        ///< the length of every frame, where the datasheet fixes it in words
    unsigned most_display_bits = 0; ///< over all duties, if more than at this one

    detail::list<pin_run, 8> pins; ///< in the order of their display bits
    common_order commons = common_order::ascending;
    detail::list<pin_claim, 4> claims;

    detail::list<segframe::bias, 4> biases; ///< by the code of DR, or the one bias of a chip without DR
    divider_table frame_dividers;           ///< by the code of FC, or the one divider of a chip without FC
    hertz typical_clock;
    hertz slowest_clock;
    range<hertz> external_clock;
    range<millivolts> supply;
    detail::control_id sleep_field = segframe::fields::bu::id;

    key_table keys;
    port_table ports;
    pwm_table pwm;

    bus_timing timing;
    power_on start = power_on::undefined;
    bool has_inhibit_pin = false;

    contrast_table contrast;
    detail::list<stated_frames, 4> stated;
    segframe::leeway leeway = segframe::leeway::none;
    nanoseconds shortest_phase; ///< where the chip accepts less than the `timing` that the buses keep
    bool sent_in_order = false; ///< it leaves reset only with the layout's last frame
    unsigned doubtful_key_pin =
        0; ///< a pin that keys probably share, so that a glass on it is only warned of
};

namespace detail {

constexpr unsigned commons_of(duty drive) { return static_cast<unsigned>(drive); }
constexpr unsigned commons_of(const chip_table& chip) { return commons_of(chip.duty); }

/// A field that the chip lacks has no elements.
constexpr field_size size_of(const chip_table& chip, control_id id) {
    for (const field_size& field : chip.fields) {
        if (field.id == id) {
            return field;
        }
    }
    return {};
}

constexpr bool has_control(const chip_table& chip, control_id id) { return size_of(chip, id).count != 0; }

constexpr bit_order order_of(const chip_table& chip, control_id id) {
    return size_of(chip, id).own_order ? size_of(chip, id).order : chip.code_order;
}

constexpr unsigned last_contrast_step(const chip_table& chip) {
    return chip.contrast.last_step != 0
               ? chip.contrast.last_step
               : static_cast<unsigned>(low_bits(size_of(chip, fields::ct::id).width));
}

/// The shortest times that the chip takes.
constexpr bus_timing limits_of(const chip_table& chip) {
    const nanoseconds phase = chip.shortest_phase;
    return phase.value == 0 ? chip.timing
                            : bus_timing{phase, nanoseconds{2 * phase.value}, chip.timing.read_low};
}

constexpr bool holds_pin(const pin_run& run, unsigned pin) { return pin >= run.first && pin <= run.last; }

constexpr unsigned display_bits_of(const chip_table& chip, const pin_run& run) {
    const bool sent = run.role == pin_role::segment || run.role == pin_role::unbonded;
    return sent && run.last >= run.first ? (run.last - run.first + 1) * commons_of(chip) : 0;
}

constexpr unsigned display_bits_of(const chip_table& chip) {
    unsigned total = 0;
    for (const pin_run& run : chip.pins) {
        total += display_bits_of(chip, run);
    }
    return total;
}

/// What a pin is before any setting takes it.
constexpr pin_role fixed_role(const chip_table& chip, unsigned pin) {
    for (const pin_run& run : chip.pins) {
        if (holds_pin(run, pin)) {
            return run.role;
        }
    }
    return pin_role::absent;
}

/// The lowest D number of a pin, or 0 if it has none.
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
