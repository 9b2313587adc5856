// onsemi LC75805PE.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "../layout/chip.hpp"

namespace segframe {
namespace detail {
namespace lc75805_figures {
using namespace fields;

// "Serial Data Transfer Format". Inferred: the first frame's DD, which is fully legible only in the static
// figure, and its padding at 1/3 and static duty, where 8 bits fewer would also fit.
template <unsigned Length, unsigned LastBit, unsigned Padding>
using frames =
    layout<frame<length<Length>, display_bits<1, LastBit>, zeros<Padding>, oc, fc, dt, sc, bu, dd<0, 0, 1>>,
           frame<length<160>, l<1, 48>, pf, zeros<9>, dd<1, 0, 1>>,
           frame<length<112>, lt, zeros<12>, w<1, 7>, dd<1, 1, 0>>>;

template <duty Duty> struct at_duty : frames<160, 140, 8> {};
template <> struct at_duty<duty::third> : frames<128, 108, 8> {};
template <> struct at_duty<duty::half> : frames<96, 74, 10> {};
template <> struct at_duty<duty::static_drive> : frames<64, 38, 14> {};
} // namespace lc75805_figures

template <duty Duty> struct lc75805_layout : lc75805_figures::at_duty<Duty> {
    static_assert(Duty <= duty::quarter,
                  "segframe: the LC75805's duty is quarter, third, half or static_drive");
    static constexpr segframe::evidence evidence = segframe::evidence::inferred;
};

// (3) DT
constexpr const char* lc75805_duty_bits(duty drive) {
    switch (drive) {
    case duty::quarter: return "00";
    case duty::third: return "10";
    case duty::half: return "01";
    default: return "11"; // static drive
    }
}

constexpr bias lc75805_bias(duty drive) {
    switch (drive) {
    case duty::static_drive: return bias::full;
    case duty::half: return bias::half;
    default: return bias::third;
    }
}

// Numbered titles are those of "Control data Functions".
constexpr chip_table lc75805_table_at(duty drive) {
    using namespace fields;
    chip_table chip{"lc75805", 0x87, drive};
    chip.fields = {field_of<oc>(1), field_of<fc>(4),     field_of<dt>(2),
                   field_of<sc>(1), field_of<bu>(1),     field_of<all_l>(3, 48),
                   field_of<pf>(4), field_of<lt>(1, 48), field_of<all_w>(7, 7)};
    chip.code_order = bit_order::lsb_first;
    chip.direction_bits = 3;

    // (3) DT, which also sets the bias and frees COM4, COM3 and COM2 as S36, S37 and S38
    chip.duty_bits = lc75805_duty_bits(drive);
    chip.biases = {lc75805_bias(drive)};
    const unsigned last_segment = 39 - commons_of(drive);
    chip.pins = {pins(1, last_segment), pins(last_segment + 1, 38, pin_role::common)};
    chip.most_display_bits = 140;

    // (2) FC
    chip.frame_dividers.values = {4992, 4608, 4224, 3840, 3456, 3072, 2688, 2496,
                                  2448, 2304, 2112, 1920, 1728, 1536, 1344, 1152};

    // (7) PF and (8) W
    chip.pwm.dividers.values = {1664, 1536, 1408, 1280, 1152, 1024, 896, 768, 640, 512};
    chip.pwm.dividers.later = 1408;
    chip.pwm.steps = 128;
    chip.pwm.offset = 1;

    // "Allowable Operating Ranges" and "Electrical Characteristics"
    chip.supply = {millivolts{4500}, millivolts{5500}};
    chip.typical_clock = hertz{300'000};
    chip.slowest_clock = hertz{240'000};
    chip.external_clock = {hertz{100'000}, hertz{600'000}};
    chip.has_inhibit_pin = true;
    return chip;
}

template <duty Duty> inline constexpr chip_table lc75805_table = lc75805_table_at(Duty);

} // namespace detail

/// onsemi LC75805: up to 140 segments, and 48 LEDs on 7 PWM channels. `Duty` is `quarter`, `third`, `half` or
/// `static_drive`. Its layout is partly inferred. `Layout` may replace the shipped layout.
template <duty Duty, class Layout = detail::shipped_layout>
using lc75805 =
    define_chip<detail::lc75805_table<Duty>, detail::known_layout<Layout, detail::lc75805_layout<Duty>>>;

} // namespace segframe

#endif
