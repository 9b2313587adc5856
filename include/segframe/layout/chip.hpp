// A chip as a type: a table and a layout that have passed the checks.
#pragma once

#include "chip_warnings.hpp"

namespace segframe {

/// As a chip's layout argument: the stand-in of a chip whose real bit positions are not known.
/// It works with the model, and should not be expected to drive a real chip.
struct placeholder_layout {};

namespace detail {

template <const chip_table& Table, class Layout>
inline constexpr resolved_chip resolved_for = resolve(Table, table_of(Layout{}), Layout::evidence);

template <const chip_table& Table, class Layout> struct basic_chip {
    static_assert(is_layout(static_cast<Layout*>(nullptr)),
                  "segframe: wrap the frames in a layout: layout<frame<...>, frame<...>>");

    static constexpr const resolved_chip& resolved = resolved_for<Table, Layout>;
    static constexpr problem verdict = resolved.verdict;

    static constexpr segframe::evidence evidence = Layout::evidence;
    static constexpr segframe::duty duty = Table.duty;
    static constexpr bus_timing timing = Table.timing;
    static constexpr unsigned commons = commons_of(Table);
    static constexpr unsigned display_bits = display_bits_of(Table);

    /// The D number of a segment; 0 if the chip has no such segment.
    static constexpr display_bit bit_of(segment place) {
        return display_bit{display_bit_of(Table, place.pin.value, place.common.value)};
    }

  private:
    static constexpr problem warning = Layout::as_written ? problem{} : first_misplaced_field(resolved);
    static_assert(warns_of<warning>() && warns_of_missing_members<Table>());
};

/// The default of every layout argument.
struct shipped_layout {};

// Deriving from the shipped layout runs its check of the duty, whichever layout is picked.
template <class Given, class Shipped> struct picked_layout : Shipped {
    using type = conditional_t<one_of<Given, shipped_layout, placeholder_layout>, Shipped, Given>;
};

template <class Given, class Shipped> struct pick_known : picked_layout<Given, Shipped> {
    static_assert(!is_same_v<Given, placeholder_layout>,
                  "segframe: this chip's layout is known: drop sf::placeholder_layout");
};

template <class Given, class Placeholder> struct pick_unknown : picked_layout<Given, Placeholder> {
    static_assert(
        !is_same_v<Given, shipped_layout>,
        "segframe: the bit positions of this chip are not known, so it needs a second argument. Either pass "
        "a layout typed from the datasheet's transfer-format figure (about six lines: docs/layouts.md), or "
        "pass sf::placeholder_layout to develop against the model; do not expect that to drive a real chip");
};

template <class Given, class Shipped> using known_layout = typename pick_known<Given, Shipped>::type;
template <class Given, class Placeholder>
using unknown_layout = typename pick_unknown<Given, Placeholder>::type;

template <duty Wanted, duty... Offered> inline constexpr bool offers = ((Wanted == Offered) || ...);

} // namespace detail

/// Makes a chip from a table and a layout. Fails to compile unless the layout holds every display bit and
/// field bit of the table exactly once, in whole bytes, with a different DD on each frame.
template <const chip_table& Table, class Layout>
using define_chip = typename detail::checked<detail::basic_chip<Table, Layout>>::type;

/// The check behind `define_chip`, as a value.
template <class Layout> constexpr problem check_layout(const chip_table& table) {
    return detail::check_layout(table, detail::table_of(Layout{}));
}

} // namespace segframe
