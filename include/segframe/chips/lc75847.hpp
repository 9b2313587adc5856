// Sanyo LC75847T. References are to datasheet No. 7389.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "sanyo_plain.hpp"

namespace segframe {
namespace detail {
namespace lc75847_figures {
using namespace fields;

// "Serial Data Transfer Format"
using first = frame<length<128>, display_bits<1, 108>, zeros<6>, p, ct, dr, dt, fc, sc, bu, dd<0, 0>>;

template <duty Duty>
struct at_duty : layout<first, frame<length<128>, display_bits<109, 212>, zeros<22>, dd<0, 1>>,
                        frame<length<128>, display_bits<213, 316>, zeros<22>, dd<1, 0>>,
                        frame<length<128>, display_bits<317, 420>, zeros<22>, dd<1, 1>>> {};

template <>
struct at_duty<duty::third> : layout<first, frame<length<128>, display_bits<109, 213>, zeros<21>, dd<0, 1>>,
                                     frame<length<128>, display_bits<214, 318>, zeros<21>, dd<1, 0>>> {};
} // namespace lc75847_figures

template <duty Duty> struct lc75847_layout : lc75847_figures::at_duty<Duty> {
    static_assert(offers<Duty, duty::quarter, duty::third>,
                  "segframe: the LC75847's duty is quarter or third");
    static constexpr segframe::evidence evidence = segframe::evidence::documented;
};

// Numbered titles are those of "Control Data Functions".
constexpr chip_table lc75847_table_at(duty drive) {
    using namespace fields;
    chip_table chip = sanyo_plain_table("lc75847", 0x85, drive);
    chip.fields = {field_of<p>(4),  field_of<ct>(3).in_order(bit_order::lsb_first),
                   field_of<dr>(1), field_of<dt>(1),
                   field_of<fc>(1), field_of<sc>(1),
                   field_of<bu>(1)};

    // 4. DT, which frees COM4 as S106
    chip.duty_bits = drive == duty::quarter ? "0" : "1";
    chip.pins = {pins(1, 105), pins(106, 106, drive == duty::quarter ? pin_role::common : pin_role::segment)};
    chip.most_display_bits = 420;

    // 2. CT, in steps of 5%, which need a VLCD of at least 4 V
    chip.contrast.last_step = 6;
    chip.contrast.steps_in_supply = 20;
    chip.contrast.lowest_lcd = chip.contrast.least_drop = millivolts{};
    chip.contrast.lowest_supply = millivolts{4000};

    chip.frame_dividers.values = {384, 192}; // 5. FC

    // "Allowable Operating Ranges". The supply is VLCD.
    chip.typical_clock = hertz{38'000};
    chip.slowest_clock = hertz{19'000};
    chip.supply = {millivolts{2700}, millivolts{6000}};

    chip.leeway = leeway::later_frames_optional; // "Serial Data Transfer Example"
    return chip;
}

template <duty Duty> inline constexpr chip_table lc75847_table = lc75847_table_at(Duty);

} // namespace detail

/// Sanyo LC75847: up to 420 segments, 8 ports and contrast control. `Duty` is `quarter` or `third`. `Layout`
/// may replace the shipped layout.
template <duty Duty, class Layout = detail::shipped_layout>
using lc75847 =
    define_chip<detail::lc75847_table<Duty>, detail::known_layout<Layout, detail::lc75847_layout<Duty>>>;

} // namespace segframe

#endif
