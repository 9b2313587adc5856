// The parts from which a chip table is made: control fields, pins, codes, keys, ports and limits.
#pragma once

#include "../support/list.hpp"
#include "../support/units.hpp"
#include "controls.hpp"

namespace segframe {

/// A control field: `count` numbered elements of `width` bits each.
struct field_size {
    detail::control_id id = detail::control_id::none;
    unsigned width = 0;
    unsigned count = 0;
    bool own_order = false; ///< its codes go out in `order`, whatever the chip's do
    bit_order order = bit_order::msb_first;

    [[nodiscard]] constexpr field_size in_order(bit_order first) const {
        return {id, width, count, true, first};
    }
};

template <class Field> constexpr field_size field_of(unsigned width, unsigned count = 1) {
    return {Field::id, width, count};
}

enum class pin_role : uint8_t {
    absent,
    segment,
    unbonded, ///< not on the package, but its display bits are sent, as zeros
    common,
    key,
    port,
    clock,
    sync,
    pwm_input
};

struct pin_run {
    unsigned first = 0;
    unsigned last = 0;
    pin_role role = pin_role::segment;
};

/// Pins Sfirst to Slast. Empty when `last` is below `first`.
constexpr pin_run pins(unsigned first, unsigned last, pin_role role = pin_role::segment) {
    return {first, last, role};
}

/// Pins that stop being segments while any bit of a field is set.
struct pin_claim {
    detail::control_id field = detail::control_id::none;
    pin_run taken;
    bool while_clear = false; ///< the reverse: they are segments only while a bit is set
};

template <class Field> constexpr pin_claim claimed_by(pin_run taken) { return {Field::id, taken}; }

template <class Field> constexpr pin_claim enabled_by(unsigned first, unsigned last) {
    return {Field::id, {first, last, pin_role::absent}, true};
}

/// The frames in which a datasheet's text puts a field, as a bit for each DD code.
struct stated_frames {
    detail::control_id field = detail::control_id::none;
    uint32_t directions = 0;
};

template <class Field, class... Code> constexpr stated_frames in_frames(Code... directions) {
    return {Field::id, ((uint32_t{1} << directions) | ...)};
}

/// What each code of a field means: the values for codes 0, 1, 2 ..., and one for all later codes.
template <size_t Capacity> struct code_table {
    detail::list<uint16_t, Capacity> values;
    uint16_t later = 0;

    constexpr uint16_t operator[](size_t code) const {
        return code < values.size ? values.items[code] : later;
    }
};

/// What the clock is divided by, for each code of a rate field.
using divider_table = code_table<128>;

template <class Unit> struct range {
    Unit lowest;
    Unit highest;

    constexpr bool holds(Unit given) const {
        return given.value >= lowest.value && given.value <= highest.value;
    }
};

/// The shortest times that the chip accepts on its serial pins.
struct bus_timing {
    nanoseconds phase{160}; ///< clock high, clock low, and every set-up and hold
    nanoseconds cycle{320};
    nanoseconds read_low{1500}; ///< clock low while keys are read
};

enum class common_order : uint8_t { ascending, descending };

/// What the chip shows between power-on and its first frames.
enum class power_on : uint8_t {
    undefined,
    blank,             ///< segments off, asleep and without keys
    held_until_written ///< in reset until every frame has arrived once
};

struct key_table {
    constexpr key_table() = default;
    constexpr key_table(unsigned scan_lines, unsigned inputs) : rows{scan_lines}, columns{inputs} {}

    unsigned rows = 0;
    unsigned columns = 0;
    detail::control_id field = fields::km::id;
    code_table<8> rows_in_use; ///< by code; they are always the last rows
    pin_run row_pins;          ///< the segment pins that KS1, KS2 ... share
    pin_run column_pins;       ///< the segment pins that KI1, KI2 ... share
    code_table<8> waking_rows; ///< by sleep code; code 0 is awake
    uint32_t scan_ticks = 0;   ///< oscillator periods from a press to the read request
};

struct port_table {
    unsigned count = 0;
    unsigned first_pin = 1;
    code_table<17> in_use; ///< by the code of P; they are always the first ports
};

/// Duty is (W + offset) / steps. A period with fewer oscillator ticks than steps has one step a tick.
struct pwm_table {
    unsigned steps = 0;
    unsigned offset = 0;
    divider_table dividers; ///< by the code of PF
};

/// Each step of CT lowers the LCD voltage. The defaults are ROHM's; the limits hold for every step but 0.
struct contrast_table {
    unsigned last_step = 0; ///< 0 if every code is a step
    unsigned steps_in_supply = 40;
    millivolts lowest_lcd{2500};
    millivolts least_drop{600}; ///< the drop must be more than this
    millivolts lowest_supply{};
};

/// Transfers that a chip takes, besides every frame whole.
enum class leeway : uint8_t {
    none,
    later_frames_optional, ///< those without control fields may be left out
    short_frame            ///< its one frame may lack display bits at the start, and its last bit is ignored
};

} // namespace segframe
