// Sanyo LC75823, also sold as PT6523 and SC75823. Read from the SC75823 datasheet.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "../layout/chip.hpp"

namespace segframe {
namespace detail {

// "Serial data transfer format"
struct lc75823_layout
    : layout<frame<length<160>, display_bits<1, 156>, fields::dr, fields::sc, fields::bu, zeros<1>>> {
    static constexpr segframe::evidence evidence = segframe::evidence::documented;
};

constexpr chip_table make_lc75823_table() {
    using namespace fields;
    chip_table chip{"lc75823", 0x41, duty::third};
    chip.fields = {field_of<dr>(1), field_of<sc>(1), field_of<bu>(1)};
    chip.biases = {bias::half, bias::third}; // 1. DR. Code 0 is 1/2 bias, unlike on the other chips

    // The display data table: D1 is S1/COM3
    chip.pins = {pins(1, 52)};
    chip.commons = common_order::descending;

    // The operating ranges and pin descriptions
    chip.frame_dividers.values = {384};
    chip.typical_clock = hertz{38'000};
    chip.slowest_clock = hertz{19'000};
    chip.supply = {millivolts{4500}, millivolts{6000}};
    chip.has_inhibit_pin = true;
    chip.shortest_phase = nanoseconds{100};

    chip.leeway = leeway::short_frame; // "Serial data transfer examples"
    return chip;
}

inline constexpr chip_table lc75823_table = make_lc75823_table();

} // namespace detail

/// An LC75823 with a layout of your own, in place of the shipped one.
template <class Layout> using lc75823_with = define_chip<detail::lc75823_table, Layout>;

/// Sanyo LC75823: 156 segments at 1/3 duty.
using lc75823 = lc75823_with<detail::lc75823_layout>;

/// The PT6523, which takes the same frames as the LC75823.
using pt6523 = lc75823;

/// The SC75823, which takes the same frames as the LC75823.
using sc75823 = lc75823;

} // namespace segframe

#endif
