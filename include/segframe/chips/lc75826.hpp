// Sanyo LC75826, without its datasheet: from the drivers TidusM/lc75826-sony-cdx-a250 and
// djraszit/lc75826-panel. Not known: the FC codes, the oscillator and the supply. Assumed from its siblings:
// SC, BU, INH and the timing.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include "sanyo_plain.hpp"

namespace segframe {
namespace detail {
namespace lc75826_figures {
using namespace fields;

using frames = layout<frame<length<72>, display_bits<1, 52>, zeros<6>, p, dr, dn, fc, oc, sc, bu, dd<0, 0>>,
                      frame<length<72>, display_bits<53, 104>, zeros<18>, dd<0, 1>>,
                      frame<length<72>, display_bits<105, 152>, zeros<22>, dd<1, 0>>,
                      frame<length<72>, display_bits<153, 208>, zeros<14>, dd<1, 1>>>;
} // namespace lc75826_figures

struct lc75826_layout : lc75826_figures::frames {
    static constexpr segframe::evidence evidence = segframe::evidence::inferred;
};

constexpr chip_table make_lc75826_table() {
    using namespace fields;
    chip_table chip = sanyo_plain_table("lc75826", 0x41, duty::quarter);
    chip.fields = {field_of<p>(4),  field_of<dr>(1), field_of<dn>(1), field_of<fc>(3),
                   field_of<oc>(1), field_of<sc>(1), field_of<bu>(1)};
    chip.pins = {pins(1, 52)};
    chip.claims = {claimed_by<oc>(pins(52, 52, pin_role::clock)), enabled_by<dn>(51, 52)};
    return chip;
}

inline constexpr chip_table lc75826_table = make_lc75826_table();

} // namespace detail

/// An LC75826 with a layout of your own, in place of the shipped one.
template <class Layout> using lc75826_with = define_chip<detail::lc75826_table, Layout>;

/// Sanyo LC75826: 208 segments at 1/4 duty, and 8 ports. Its layout is inferred from other drivers, and its
/// frame rates are not known.
using lc75826 = lc75826_with<detail::lc75826_layout>;

} // namespace segframe

#endif
