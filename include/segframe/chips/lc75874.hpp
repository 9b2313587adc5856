// Sanyo LC75874E and LC75874W. References are to datasheet No. 5800.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "sanyo_plain.hpp"

namespace segframe {
namespace detail {
namespace lc75874_figures {
using namespace fields;

// "Serial Data Transfer Format"
using frames = layout<frame<length<80>, display_bits<1, 68>, zeros<3>, p, dr, sc, bu, dd<0, 0>>,
                      frame<length<80>, display_bits<69, 136>, zeros<10>, dd<0, 1>>,
                      frame<length<80>, display_bits<137, 200>, zeros<14>, dd<1, 0>>,
                      frame<length<80>, display_bits<201, 264>, zeros<14>, dd<1, 1>>>;
} // namespace lc75874_figures

struct lc75874_layout : lc75874_figures::frames {
    static constexpr segframe::evidence evidence = segframe::evidence::documented;
};

constexpr chip_table make_lc75874_table() {
    using namespace fields;
    chip_table chip = sanyo_plain_table("lc75874", 0x45, duty::quarter);

    // "Control Data Functions"
    chip.fields = {field_of<p>(4), field_of<dr>(1), field_of<sc>(1), field_of<bu>(1)};
    chip.pins = {pins(1, 66)}; // "Display Data and Output Pin Correspondence"

    // "Allowable Operating Ranges" and "Pin Functions". The supply is VLCD.
    chip.frame_dividers.values = {512};
    chip.typical_clock = hertz{50'000};
    chip.slowest_clock = hertz{25'000};
    chip.supply = {millivolts{2700}, millivolts{6000}};

    chip.leeway = leeway::later_frames_optional; // "Serial Data Transfer Example"
    return chip;
}

inline constexpr chip_table lc75874_table = make_lc75874_table();

} // namespace detail

/// An LC75874 with a layout of your own, in place of the shipped one.
template <class Layout> using lc75874_with = define_chip<detail::lc75874_table, Layout>;

/// Sanyo LC75874: 264 segments at 1/4 duty, and 8 ports.
using lc75874 = lc75874_with<detail::lc75874_layout>;

} // namespace segframe

#endif
