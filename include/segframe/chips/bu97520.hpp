// ROHM BU97520AKV-M. Fields and codes are from its datasheet; bit positions are not known.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "rohm.hpp"

namespace segframe {
namespace detail {
namespace bu97520_figures {
using namespace fields;

// A placeholder for Figure 7. The datasheet's text says only that PG is in frame 1, and W in frames 2 and 3.
using frames =
    layout<frame<length<96>, display_bits<1, 72>, zeros<5>, km, p, fl, dr, dt, fc, oc, sc, bu, dd<0, 0>>,
           frame<length<96>, display_bits<73, 152>, zeros<4>, pg, pf, dd<0, 1>>,
           frame<length<96>, display_bits<153, 216>, zeros<6>, w<1, 3>, dd<1, 0>>,
           frame<length<96>, display_bits<217, 276>, zeros<10>, w<4, 6>, dd<1, 1>>>;
} // namespace bu97520_figures

template <duty Duty> struct bu97520_placeholder : bu97520_figures::frames {
    static_assert(offers<Duty, duty::quarter, duty::third>,
                  "segframe: the BU97520's duty is quarter or third");
    static constexpr segframe::evidence evidence = segframe::evidence::placeholder;
};

// Numbered titles are those of "Control Data Functions".
constexpr chip_table bu97520_table_at(duty drive) {
    using namespace fields;
    chip_table chip = rohm_table("bu97520", 0x42, drive);
    chip.fields = {field_of<km>(3), field_of<p>(3),     field_of<fl>(1), field_of<dr>(1),
                   field_of<dt>(1), field_of<fc>(3),    field_of<oc>(1), field_of<sc>(1),
                   field_of<bu>(3), field_of<pg>(1, 6), field_of<pf>(4), field_of<all_w>(8, 6)};
    chip.duty_bits = drive == duty::quarter ? "0" : "1"; // 5. DT

    chip.pins = {pins(1, 69)}; // "Display Data and Output Pin Correspondence"
    chip.most_display_bits = 276;
    chip.claims = {claimed_by<oc>(pins(69, 69, pin_role::clock))}; // 7. OC
    chip.has_inhibit_pin = true;

    chip.frame_dividers.values.size = 8; // 6. FC: the family's first eight
    chip.pwm.offset = 1;                 // 12. W: code 0 is 1/256

    // 2. P
    chip.ports.count = 6;
    chip.ports.in_use.values = {0, 1, 2, 3, 4, 5, 6};

    // 9. BU prints no high line for 001; the sleep example in the same datasheet shows KS6, as in the family.
    chip.keys = rohm_keys(56);
    chip.keys.scan_ticks = 9840; // "Key Scan Timing"
    return chip;
}

template <duty Duty> inline constexpr chip_table bu97520_table = bu97520_table_at(Duty);

} // namespace detail

/// ROHM BU97520: up to 276 segments, 30 keys and 6 ports with PWM. `Duty` is `quarter` or `third`. Its bit
/// positions are not known, so `Layout` must be a layout typed from the datasheet, or `placeholder_layout`.
template <duty Duty, class Layout = detail::shipped_layout>
using bu97520 = define_chip<detail::bu97520_table<Duty>,
                            detail::unknown_layout<Layout, detail::bu97520_placeholder<Duty>>>;

} // namespace segframe

#endif
