// Sanyo LC75854E and LC75854W.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "sanyo_keyed.hpp"

namespace segframe {
namespace detail {
namespace lc75854_figures {
using namespace fields;

// "Serial Data Input"
using frames = layout<frame<length<56>, display_bits<1, 44>, zeros<2>, s, k, p, sc, dr, dd<0, 0>>,
                      frame<length<56>, display_bits<45, 84>, zeros<14>, dd<0, 1>>,
                      frame<length<56>, display_bits<85, 124>, zeros<14>, dd<1, 0>>,
                      frame<length<56>, display_bits<125, 164>, zeros<14>, dd<1, 1>>>;
} // namespace lc75854_figures

struct lc75854_layout : lc75854_figures::frames {
    static constexpr segframe::evidence evidence = segframe::evidence::documented;
};

inline constexpr chip_table lc75854_table = sanyo_keyed_table("lc75854", duty::quarter, 41);

} // namespace detail

/// An LC75854 with a layout of your own, in place of the shipped one.
template <class Layout> using lc75854_with = define_chip<detail::lc75854_table, Layout>;

/// Sanyo LC75854: 164 segments at 1/4 duty, 30 keys and 4 ports.
using lc75854 = lc75854_with<detail::lc75854_layout>;

} // namespace segframe

#endif
