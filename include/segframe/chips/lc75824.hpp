// Sanyo LC75824E and LC75824W. References are to datasheet No. 5252.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "../layout/chip.hpp"

namespace segframe {
namespace detail {
namespace lc75824_figures {
using namespace fields;

// "Serial Data Transfer Format"
using frames = layout<frame<length<64>, display_bits<1, 52>, zeros<2>, cu, p, dr, sc, bu, dd<0, 0>>,
                      frame<length<64>, display_bits<53, 104>, zeros<10>, dd<0, 1>>,
                      frame<length<64>, display_bits<105, 156>, zeros<10>, dd<1, 0>>,
                      frame<length<64>, display_bits<157, 204>, zeros<14>, dd<1, 1>>>;
} // namespace lc75824_figures

struct lc75824_layout : lc75824_figures::frames {
    static constexpr segframe::evidence evidence = segframe::evidence::documented;
};

// Numbered titles are those of "Control Data Functions".
constexpr chip_table make_lc75824_table() {
    using namespace fields;
    chip_table chip{"lc75824", 0x41, duty::quarter};
    chip.fields = {field_of<cu>(1), field_of<p>(4), field_of<dr>(1), field_of<sc>(1), field_of<bu>(1)};
    chip.direction_bits = 2;
    chip.pins = {pins(1, 51)};               // "Display Data to Output Pin Correspondence"
    chip.biases = {bias::third, bias::half}; // 3. DR

    // 2. P. The datasheet defines no later code, so such a code counts as taking every port pin.
    chip.ports.count = 12;
    chip.ports.in_use.values = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    chip.ports.in_use.later = 12;

    // "Allowable Operating Ranges" and "Pin Functions"
    chip.frame_dividers.values = {512};
    chip.typical_clock = hertz{50'000};
    chip.slowest_clock = hertz{25'000};
    chip.supply = {millivolts{3000}, millivolts{6000}};
    chip.has_inhibit_pin = true;

    chip.leeway = leeway::later_frames_optional; // "Serial Data Transfer Examples"
    return chip;
}

inline constexpr chip_table lc75824_table = make_lc75824_table();

} // namespace detail

/// An LC75824 with a layout of your own, in place of the shipped one.
template <class Layout> using lc75824_with = define_chip<detail::lc75824_table, Layout>;

/// Sanyo LC75824: 204 segments at 1/4 duty, and 12 ports.
using lc75824 = lc75824_with<detail::lc75824_layout>;

} // namespace segframe

#endif
