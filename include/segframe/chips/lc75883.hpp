// Sanyo LC75883, without its datasheet: from the drivers Roger-random/Sanyo_LC75883, kbiva/stm32f103_projects
// and emsyscode/LC75883. The order of the commons, the codes, the pins that keys share and all timing are
// assumed from the LC75854.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "sanyo_keyed.hpp"

namespace segframe {
namespace detail {
namespace lc75883_figures {
using namespace fields;

using frames = layout<frame<length<72>, display_bits<1, 57>, zeros<5>, s, k, p, sc, dr, dd<0, 0>>,
                      frame<length<72>, display_bits<58, 114>, zeros<13>, dd<0, 1>>,
                      frame<length<72>, display_bits<115, 171>, zeros<13>, dd<1, 0>>>;
} // namespace lc75883_figures

struct lc75883_layout : lc75883_figures::frames {
    static constexpr segframe::evidence evidence = segframe::evidence::inferred;
};

inline constexpr chip_table lc75883_table = sanyo_keyed_table("lc75883", duty::third, 57);

} // namespace detail

/// An LC75883 with a layout of your own, in place of the shipped one.
template <class Layout> using lc75883_with = define_chip<detail::lc75883_table, Layout>;

/// Sanyo LC75883: 171 segments at 1/3 duty, 30 keys and 4 ports. Its layout is inferred from other drivers.
using lc75883 = lc75883_with<detail::lc75883_layout>;

} // namespace segframe

#endif
