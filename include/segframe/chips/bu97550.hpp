// ROHM BU97550KV-M. Fields and codes are from its datasheet; bit positions are not known.
// Assumed from the BU97540: nine-bit W in steps of 1/256, and the key read with its timing.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "rohm.hpp"

namespace segframe {
namespace detail {
namespace bu97550_figures {
using namespace fields;

// A placeholder for Figure 7. The datasheet's text says only that PG is in frame 1, and W in frames 2 and 3.
using frames =
    layout<frame<length<176>, display_bits<1, 144>, zeros<7>, km, p, fl, dr, dt, fc, oc, sc, bu, dd<0, 0, 0>>,
           frame<length<176>, display_bits<145, 288>, zeros<12>, pg, pf, ct, dd<0, 0, 1>>,
           frame<length<176>, display_bits<289, 416>, zeros<9>, w<1, 4>, dd<0, 1, 0>>,
           frame<length<176>, display_bits<417, 528>, zeros<16>, w<5, 9>, dd<0, 1, 1>>>;
} // namespace bu97550_figures

template <duty Duty> struct bu97550_placeholder : bu97550_figures::frames {
    static_assert(Duty != duty::half,
                  "segframe: the BU97550's duty is eighth, seventh, fifth, quarter, third or static_drive");
    static constexpr segframe::evidence evidence = segframe::evidence::placeholder;
};

// 5. DT
constexpr const char* bu97550_duty_bits(duty drive) {
    switch (drive) {
    case duty::eighth: return "101";
    case duty::seventh: return "100";
    case duty::fifth: return "011";
    case duty::quarter: return "010";
    case duty::third: return "001";
    default: return "000"; // static drive
    }
}

// Numbered titles are those of "Control Data Functions".
constexpr chip_table bu97550_table_at(duty drive) {
    using namespace fields;
    chip_table chip = rohm_table("bu97550", 0x49, drive);
    chip.fields = {field_of<km>(3),      field_of<p>(4),     field_of<fl>(1), field_of<dr>(2),
                   field_of<dt>(3),      field_of<fc>(4),    field_of<oc>(1), field_of<sc>(1),
                   field_of<bu>(3),      field_of<pg>(1, 9), field_of<pf>(4), field_of<ct>(4),
                   field_of<all_w>(9, 9)};
    chip.direction_bits = 3;
    chip.duty_bits = bu97550_duty_bits(drive);
    chip.biases = {bias::third, bias::full, bias::quarter, bias::half}; // 4. DR

    // "Pin Description": COM5 to COM8 take S67 down to S64. Display bits are assumed to skip them.
    const unsigned first_common = 72 - larger(commons_of(drive), 4U);
    chip.pins = {pins(1, first_common - 1), pins(first_common, 67, pin_role::common), pins(68, 70)};
    chip.most_display_bits = 528;
    chip.claims = {claimed_by<oc>(pins(70, 70, pin_role::clock))}; // 7. OC
    chip.keys = rohm_keys(53);
    return chip;
}

template <duty Duty> inline constexpr chip_table bu97550_table = bu97550_table_at(Duty);

} // namespace detail

/// ROHM BU97550: up to 528 segments, 30 keys and 9 ports with PWM. `Duty` is any but `half`. Its bit
/// positions are not known, so `Layout` must be a layout typed from the datasheet, or `placeholder_layout`.
template <duty Duty, class Layout = detail::shipped_layout>
using bu97550 = define_chip<detail::bu97550_table<Duty>,
                            detail::unknown_layout<Layout, detail::bu97550_placeholder<Duty>>>;

} // namespace segframe

#endif
