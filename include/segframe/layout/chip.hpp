// A chip as a type: a table and a layout that have passed the checks.
#pragma once

#include "chip_warnings.hpp"

namespace segframe {

/// The layout argument for a chip whose real bit positions are not known. It selects a stand-in that works
/// with the model. Do not expect it to drive a real chip.
struct placeholder_layout {};

namespace detail {

template <const chip_table& Table, class Layout>
inline constexpr resolved_chip resolved_for = resolve(Table, table_of(Layout{}), Layout::evidence);

/// The type behind every chip name, such as `lc75824`.
template <const chip_table& Table, class Layout> struct basic_chip {
    static_assert(is_layout(static_cast<Layout*>(nullptr)),
                  "segframe: wrap the frames in a layout: layout<frame<...>, frame<...>>");

    static constexpr const resolved_chip& resolved = resolved_for<Table, Layout>;
    static constexpr problem verdict = resolved.verdict;

    /// How well the bit positions are known. No value means that the library has run on the chip.
    static constexpr segframe::evidence evidence = Layout::evidence;

    /// The duty that this type drives the glass at.
    static constexpr segframe::duty duty = Table.duty;

    /// The shortest times that a bus must keep.
    static constexpr bus_timing timing = Table.timing;

    /// The number of commons.
    static constexpr unsigned commons = commons_of(Table);

    /// The highest D number at this duty.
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

/// Chooses between a user's layout and the library's. It derives from the library's, so that the check of the
/// duty in that layout runs in both cases.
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

/// The layout of a chip whose bit positions are known: `Given`, or by default `Shipped`.
template <class Given, class Shipped> using known_layout = typename pick_known<Given, Shipped>::type;

/// The layout of a chip whose bit positions are not known. The user must give one, or ask for the
/// placeholder.
template <class Given, class Placeholder>
using unknown_layout = typename pick_unknown<Given, Placeholder>::type;

/// True if `Wanted` is one of the duties after it.
template <duty Wanted, duty... Offered> inline constexpr bool offers = ((Wanted == Offered) || ...);

} // namespace detail

/// Makes a chip from a table and a layout. It does not compile unless the layout holds every display bit and
/// control bit of the table exactly once, in frames of whole bytes that each have their own DD code.
template <const chip_table& Table, class Layout>
using define_chip = typename detail::checked<detail::basic_chip<Table, Layout>>::type;

/// Runs the checks of `define_chip`, and returns the first error. The result is false if there is none.
template <class Layout> constexpr problem check_layout(const chip_table& table) {
    return detail::check_layout(table, detail::table_of(Layout{}));
}

} // namespace segframe
