// ROHM BU97540KV-M, as master, as slave and as a pair. References are to datasheet Rev.002.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "../settings/pair.hpp"
#include "rohm.hpp"

namespace segframe {
namespace detail {
namespace bu97540_figures {
using namespace fields;

// Figure 7, "Serial Data Transfer Formats". The other duties send zeros for the display bits that they lack.
template <unsigned LastBit>
using frames = layout<
    frame<length<152>, display_bits<1, 96>, zeros<32>, dr, ss, dt, km, p, fl, fc, oc, sc, bu, zeros<1>,
          dd<0, 0>>,
    frame<length<152>, display_bits<97, 192>, zeros<33>, ssc, zeros<1>, pg, pf, ct, zeros<1>, dd<0, 1>>,
    frame<length<152>, display_bits<193, 288>, zeros<17>, w<1, 4>, zeros<1>, dd<1, 0>>,
    frame<length<152>, display_bits<289, LastBit>, zeros<392 - LastBit>, w<5, 9>, zeros<1>, dd<1, 1>>>;
} // namespace bu97540_figures

template <duty Duty, unsigned LastBit> struct bu97540_layout : bu97540_figures::frames<LastBit> {
    static_assert(offers<Duty, duty::fifth, duty::quarter, duty::third, duty::static_drive>,
                  "segframe: the BU97540's duty is fifth, quarter, third or static_drive");
    static constexpr segframe::evidence evidence =
        Duty == duty::third ? segframe::evidence::inferred : segframe::evidence::documented;
};

// 6. DT. The datasheet prints 0 0 for both static drive and 1/3 duty. 1 0 is the only code left for 1/3.
constexpr const char* bu97540_duty_bits(duty drive) {
    switch (drive) {
    case duty::fifth: return "11";
    case duty::quarter: return "01";
    case duty::third: return "10";
    default: return "00"; // static drive
    }
}

// What a master and a slave share. Numbered titles are those of "Control Data Functions".
constexpr chip_table bu97540_common(const char* name, uint8_t address, duty drive) {
    using namespace fields;
    chip_table chip = rohm_table(name, address, drive);
    chip.fields = {field_of<dr>(1), field_of<ss>(1), field_of<dt>(2),      field_of<km>(3),
                   field_of<p>(4),  field_of<fl>(1), field_of<fc>(4),      field_of<oc>(1),
                   field_of<sc>(1), field_of<bu>(3), field_of<ssc>(1),     field_of<pg>(1, 9),
                   field_of<pf>(5), field_of<ct>(4), field_of<all_w>(9, 9)};

    chip.duty_bits = bu97540_duty_bits(drive);

    // 13. PF: every code with PF0 = 1 divides by 128
    chip.pwm.dividers.values.add(128);
    chip.pwm.dividers.later = 128;

    chip.claims = {claimed_by<oc>(pins(73, 73, pin_role::clock))}; // 8. OC
    return chip;
}

constexpr chip_table bu97540_master_table(duty drive) {
    chip_table chip = bu97540_common("bu97540", 0x47, drive);
    // "Display Data and Output Pin Correspondence", master. S66 is TESTIN.
    chip.pins = {pins(1, 65), pins(67, 67, drive == duty::fifth ? pin_role::common : pin_role::segment),
                 pins(68, 71, pin_role::common), pins(72, 73)};
    chip.most_display_bits = 335;
    chip.claims.add(claimed_by<fields::ss>(pins(64, 65, pin_role::sync))); // 5. SS
    chip.keys = rohm_keys(53);
    return chip;
}

constexpr chip_table bu97540_slave_table(duty drive) {
    chip_table chip = bu97540_common("bu97540-slave", 0x48, drive);
    // "Display Data and Output Pin Correspondence", slave
    chip.pins = {pins(1, 63), pins(64, 65, pin_role::sync), pins(66, 73)};
    chip.most_display_bits = 355;
    chip.claims.add(claimed_by<fields::ssc>(pins(67, 71, pin_role::common))); // 11. SSC
    return chip;
}

template <duty Duty> inline constexpr chip_table bu97540_master = bu97540_master_table(Duty);
template <duty Duty> inline constexpr chip_table bu97540_as_slave = bu97540_slave_table(Duty);

} // namespace detail

/// ROHM BU97540, alone or as a master: up to 335 segments, 30 keys and 9 ports with PWM. `Duty` is `fifth`,
/// `quarter`, `third` or `static_drive`. `Layout` may replace the shipped layout.
template <duty Duty, class Layout = detail::shipped_layout>
using bu97540 = define_chip<detail::bu97540_master<Duty>,
                            detail::known_layout<Layout, detail::bu97540_layout<Duty, 335>>>;

/// ROHM BU97540 as a slave: up to 355 segments and 9 ports with PWM. It needs a master for its clock.
/// `Layout` may replace the shipped layout.
template <duty Duty, class Layout = detail::shipped_layout>
using bu97540_slave = define_chip<detail::bu97540_as_slave<Duty>,
                                  detail::known_layout<Layout, detail::bu97540_layout<Duty, 355>>>;

/// Two BU97540s, a master and a slave, as one chip of up to 680 segments.
template <duty Duty> using bu97540_pair = chip_pair<bu97540<Duty>, bu97540_slave<Duty>>;

} // namespace segframe

#endif
