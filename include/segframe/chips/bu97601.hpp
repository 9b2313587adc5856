// ROHM BU97601FV-M. Fields and codes are from its datasheet; bit positions are not known.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "rohm.hpp"

namespace segframe {
namespace detail {
namespace bu97601_figures {
using namespace fields;

// A placeholder for Figure 7. The datasheet's text gives only the length of a frame, and says that PG is in
// frame 1, and W in frames 2 and 3.
using frames = layout<frame<display_bits<1, 44>, zeros<2>, km, p, fl, dr, dt, fc, oc, sc, bu, dd<0, 0>>,
                      frame<display_bits<45, 84>, pg, ep, pf, ct, dd<0, 1>>,
                      frame<display_bits<85, 124>, zeros<3>, w<1, 3>, dd<1, 0>>,
                      frame<display_bits<125, 148>, zeros<19>, w<4, 6>, dd<1, 1>>>;
} // namespace bu97601_figures

template <duty Duty> struct bu97601_placeholder : bu97601_figures::frames {
    static_assert(Duty <= duty::quarter,
                  "segframe: the BU97601's duty is quarter, third, half or static_drive");
    static constexpr segframe::evidence evidence = segframe::evidence::placeholder;
};

// 5. DT
constexpr const char* bu97601_duty_bits(duty drive) {
    switch (drive) {
    case duty::quarter: return "11";
    case duty::third: return "10";
    case duty::half: return "01";
    default: return "00"; // static drive
    }
}

// Numbered titles are those of "Control Data Functions".
constexpr chip_table bu97601_table_at(duty drive) {
    using namespace fields;
    chip_table chip = rohm_table("bu97601", 0x46, drive);
    chip.fields = {field_of<km>(3), field_of<p>(5),       field_of<fl>(1),     field_of<dr>(1),
                   field_of<dt>(2), field_of<fc>(7),      field_of<oc>(1),     field_of<sc>(1),
                   field_of<bu>(3), field_of<pg>(1, 6),   field_of<ep>(1, 16), field_of<pf>(4),
                   field_of<ct>(4), field_of<all_w>(9, 6)};
    chip.frame_bits = 72; // "Serial Data Transfer Formats"
    chip.duty_bits = bu97601_duty_bits(drive);

    // "Display Data and Output Pin Correspondence"
    chip.pins = {pins(1, 4, pin_role::unbonded), pins(5, 27), pins(28, 31, pin_role::unbonded), pins(32, 37)};
    chip.most_display_bits = 148;
    chip.claims = {claimed_by<oc>(pins(37, 37, pin_role::clock)),      // 7. OC
                   claimed_by<ep>(pins(36, 36, pin_role::pwm_input))}; // 13. EP
    chip.has_inhibit_pin = true;
    chip.slowest_clock = hertz{360'000}; // "Oscillation Characteristics"

    // 6. FC
    chip.frame_dividers.values = {
        12000, 10908, 10000, 9230, 8572, 8000, 7500, 7058, 6666, 6316, 6000, 5714, 5454, 5218, 5000, 4800,
        4616,  4444,  4286,  4138, 4000, 3870, 3750, 3636, 3530, 3428, 3334, 3244, 3158, 3076, 3000, 2926,
        2858,  2790,  2728,  2666, 2608, 2554, 2500, 2448, 2400, 2352, 2308, 2264, 2222, 2182, 2142, 2106,
        2068,  2034,  2000,  1968, 1936, 1904, 1874, 1846, 1818, 1792, 1764, 1740, 1714, 1690, 1666, 1644,
        1622,  1600,  1578,  1558, 1538, 1518, 1500, 1482, 1464, 1446, 1428, 1412, 1396, 1380, 1364, 1348,
        1334,  1318,  1304,  1290, 1276, 1264, 1250, 1238, 1224, 1212, 1200, 1188, 1176, 1166, 1154, 1142,
        1132,  1122,  1112,  1100, 1090, 1082, 1072, 1062, 1052, 1044, 1034, 1026, 1016, 1008, 1000, 992,
        984,   976,   968,   960,  952,  944,  938,  930,  924,  916,  910,  902,  896,  888,  882,  876};

    // 2. P
    chip.ports.count = 16;
    chip.ports.first_pin = 5;
    chip.ports.in_use.values = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    chip.ports.in_use.later = 16;

    // Assumed: a key read takes 24 clocks, and its bits come out as on the other ROHM chips.
    chip.keys = {5, 4};
    chip.keys.rows_in_use.values = {5, 4, 3, 2, 1, 0, 0, 0}; // 1. KM
    chip.keys.row_pins = pins(23, 27);
    chip.keys.column_pins = pins(32, 35);
    chip.keys.waking_rows.values = {5, 1, 2, 3, 4, 5, 5, 5}; // 9. BU
    chip.keys.scan_ticks = 9904;                             // "Key scan timing"
    return chip;
}

template <duty Duty> inline constexpr chip_table bu97601_table = bu97601_table_at(Duty);

} // namespace detail

/// ROHM BU97601: up to 116 segments, 20 keys and 16 ports, of which 6 have PWM. `Duty` is `quarter`, `third`,
/// `half` or `static_drive`. Its bit positions are not known, so `Layout` must be a layout typed from the
/// datasheet, or `placeholder_layout`.
template <duty Duty, class Layout = detail::shipped_layout>
using bu97601 = define_chip<detail::bu97601_table<Duty>,
                            detail::unknown_layout<Layout, detail::bu97601_placeholder<Duty>>>;

} // namespace segframe

#endif
