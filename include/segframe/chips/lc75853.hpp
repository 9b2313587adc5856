// Sanyo LC75853N. Its frames match a capture of a factory radio. Without its datasheet, the order of the
// commons, the codes and all timing are assumed from the LC75854. That keys share S41 and S42 is from a
// comment in Ken Sarkies's driver.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "sanyo_keyed.hpp"

namespace segframe {
namespace detail {
namespace lc75853_figures {
using namespace fields;

using frames = layout<frame<length<56>, display_bits<1, 42>, zeros<4>, s, k, p, sc, dr, dd<0, 0>>,
                      frame<length<56>, display_bits<43, 84>, zeros<12>, dd<0, 1>>,
                      frame<length<56>, display_bits<85, 126>, zeros<12>, dd<1, 0>>>;
} // namespace lc75853_figures

struct lc75853_layout : lc75853_figures::frames {
    static constexpr segframe::evidence evidence = segframe::evidence::inferred;
};

constexpr chip_table make_lc75853_table() {
    chip_table chip = sanyo_keyed_table("lc75853", duty::third, 42);
    chip.doubtful_key_pin = 42;
    chip.sent_in_order = false; // only the LC75854's datasheet asks for that order
    return chip;
}

inline constexpr chip_table lc75853_table = make_lc75853_table();

} // namespace detail

/// An LC75853 with a layout of your own, in place of the shipped one.
template <class Layout> using lc75853_with = define_chip<detail::lc75853_table, Layout>;

/// Sanyo LC75853: 126 segments at 1/3 duty, 30 keys and 4 ports. Its layout is inferred from a capture.
using lc75853 = lc75853_with<detail::lc75853_layout>;

} // namespace segframe

#endif
