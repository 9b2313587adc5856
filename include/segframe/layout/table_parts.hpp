// The parts from which a chip table is made: control fields, pins, codes, keys, ports and limits.
#pragma once

#include "../support/list.hpp"
#include "../support/units.hpp"
#include "controls.hpp"

namespace segframe {

/// The size of a control field: `count` numbered elements of `width` bits each. `field_of` makes one.
struct field_size {
    detail::control_id id = detail::control_id::none;
    unsigned width = 0;
    unsigned count = 0;
    bool own_order = false; ///< true if `order` replaces the chip's `code_order` for this field
    bit_order order = bit_order::msb_first;

    /// A copy for a field whose codes are sent in another bit order than the chip's other codes.
    [[nodiscard]] constexpr field_size in_order(bit_order first) const {
        return {id, width, count, true, first};
    }
};

/// An entry for `chip_table::fields`. `field_of<km>(3)` has 3 bits. `field_of<all_w>(9, 6)` is W1 to W6, of
/// 9 bits each.
template <class Field> constexpr field_size field_of(unsigned width, unsigned count = 1) {
    return {Field::id, width, count};
}

/// What a pin of the chip does. A glass can use only pins that are segments.
enum class pin_role : uint8_t {
    absent,   ///< the chip has no such pin, or the settings turn it off
    segment,  ///< drives a segment line of the glass
    unbonded, ///< is not on the package, but its display bits are still sent, as zeros
    common,   ///< drives a common of the glass
    key,      ///< is a scan line or an input of the key matrix
    port,     ///< is a general-purpose or PWM output
    clock,    ///< takes the external clock
    sync,     ///< connects a master and its slave
    pwm_input ///< takes the external PWM signal
};

/// Consecutive pins with one role. `pins` makes one.
struct pin_run {
    unsigned first = 0;
    unsigned last = 0;
    pin_role role = pin_role::segment;
};

/// The pins from S`first` to S`last`, inclusive. There are none if `last` is below `first`.
constexpr pin_run pins(unsigned first, unsigned last, pin_role role = pin_role::segment) {
    return {first, last, role};
}

/// Pins that stop being segments, depending on a control field. `claimed_by` and `enabled_by` make one.
struct pin_claim {
    detail::control_id field = detail::control_id::none;
    pin_run taken;            ///< the pins, and the role that they take
    bool while_clear = false; ///< true if they take it while the field is 0, and not while it is set
};

/// An entry for `chip_table::claims`: the pins take their given role while any bit of the field is set.
template <class Field> constexpr pin_claim claimed_by(pin_run taken) { return {Field::id, taken}; }

/// An entry for `chip_table::claims`: the pins are segments only while a bit of the field is set.
template <class Field> constexpr pin_claim enabled_by(unsigned first, unsigned last) {
    return {Field::id, {first, last, pin_role::absent}, true};
}

/// The frames in which the datasheet's text puts a control field. `in_frames` makes one.
struct stated_frames {
    detail::control_id field = detail::control_id::none;
    uint32_t directions = 0; ///< bit n is set if the frame with DD code n may hold the field
};

/// An entry for `chip_table::stated`: the field is in the frames with these DD codes. A layout that puts it
/// in another frame gets a warning.
template <class Field, class... Code> constexpr stated_frames in_frames(Code... directions) {
    return {Field::id, ((uint32_t{1} << directions) | ...)};
}

/// What each code of a control field means.
template <size_t Capacity> struct code_table {
    detail::list<uint16_t, Capacity> values; ///< the meanings of codes 0, 1, 2 and so on
    uint16_t later = 0;                      ///< the meaning of every code after those

    /// The meaning of any code.
    constexpr uint16_t operator[](size_t code) const {
        return code < values.size ? values.items[code] : later;
    }
};

/// The number by which the chip divides its clock, for each code of FC or PF.
using divider_table = code_table<128>;

/// The values from `lowest` to `highest`, inclusive.
template <class Unit> struct range {
    Unit lowest;
    Unit highest;

    /// True if the value is in the range.
    constexpr bool holds(Unit given) const {
        return given.value >= lowest.value && given.value <= highest.value;
    }
};

/// The shortest times that the buses keep on the chip's serial pins.
struct bus_timing {
    nanoseconds phase{160};     ///< clock high, clock low, and every set-up and hold time
    nanoseconds cycle{320};     ///< one whole clock cycle
    nanoseconds read_low{1500}; ///< clock low, while keys are read
};

/// The order of one pin's display bits.
enum class common_order : uint8_t {
    ascending, ///< the first bit is COM1
    descending ///< the first bit is the last common
};

/// What the chip shows between power-on and its first frames.
enum class power_on : uint8_t {
    undefined,         ///< random segments
    blank,             ///< nothing: the chip sleeps, and scans no keys
    held_until_written ///< nothing: the chip stays in reset until every frame has arrived once
};

/// A chip's key matrix, of at most 30 keys. A chip without keys has 0 rows.
struct key_table {
    constexpr key_table() = default;
    constexpr key_table(unsigned scan_lines, unsigned inputs) : rows{scan_lines}, columns{inputs} {}

    unsigned rows = 0;                         ///< the number of scan lines: KS1, KS2 and so on
    unsigned columns = 0;                      ///< the number of inputs: KI1, KI2 and so on
    detail::control_id field = fields::km::id; ///< the control field that chooses the rows to scan

    /// How many rows are scanned, for each code of `field`. They are always the last rows.
    code_table<8> rows_in_use;

    pin_run row_pins;    ///< the segment pins that the scan lines share, if any
    pin_run column_pins; ///< the segment pins that the inputs share, if any

    /// How many rows can report a key, for each code of the sleep field. Code 0 is awake.
    code_table<8> waking_rows;

    uint32_t scan_ticks = 0; ///< oscillator periods from a press to the chip's read request
};

/// A chip's output ports, which share consecutive segment pins.
struct port_table {
    unsigned count = 0;     ///< the number of ports
    unsigned first_pin = 1; ///< the pin of port 1
    code_table<17> in_use;  ///< how many ports are in use, for each code of P; always the first ones
};

/// A chip's PWM. An output is on for `W + offset` of the `steps` in a period. If a period has fewer
/// oscillator ticks than `steps`, it has one step for each tick.
struct pwm_table {
    unsigned steps = 0;
    unsigned offset = 0;
    divider_table dividers; ///< oscillator ticks in a period, for each code of PF
};

/// How the contrast field CT lowers the LCD voltage. The defaults are ROHM's. The three limits apply to every
/// step except 0.
struct contrast_table {
    unsigned last_step = 0;        ///< the highest step, or 0 if every code of CT is a step
    unsigned steps_in_supply = 40; ///< each step lowers the voltage by the supply divided by this
    millivolts lowest_lcd{2500};   ///< the LCD voltage must be at least this
    millivolts least_drop{600};    ///< the LCD voltage must be more than this below the supply
    millivolts lowest_supply{};    ///< the supply must be at least this
};

/// Which incomplete transfers a chip accepts. The library sends none; the model and the decoder allow them.
enum class leeway : uint8_t {
    none,                  ///< every frame must be sent, whole
    later_frames_optional, ///< frames without control fields may be left out
    short_frame            ///< the only frame may lack its first display bits, and its last bit is ignored
};

} // namespace segframe
