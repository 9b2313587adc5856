// The gaps between digits, where points and colons lie. A gap is known by the cell on its left.
#pragma once

#include <segframe/glass/warnings.hpp>

#include "advice_names.hpp"

namespace segframe::tool::advising {

/// The cell that a mark follows. Nothing stands for a segment that follows no cell, so that it is an icon.
using gap = std::optional<size_t>;

/// The digits of a glass, read from left to right with rising or with falling numbers.
class digit_row {
  public:
    /// An unknown numbering is taken as from the left.
    digit_row(glass_view glass, detail::row_numbering numbering);

    bool has_digit(size_t cell) const;

    /// The number of the cell to the right of `cell`, whether or not the glass has it.
    size_t next(size_t cell) const { return direction_.after(cell); }

    /// The gap on the right of `cell`, and the gap on its left. Nothing if no digit is left of that gap.
    gap after(size_t cell) const { return has_digit(cell) ? gap{cell} : std::nullopt; }
    gap before(size_t cell) const { return after(direction_.before(cell)); }

    /// True if a digit lies on each side of the gap.
    bool is_inner(gap place) const { return place && digits_after(*place) != 0; }

    /// How many digits follow `cell` with no break in their numbers.
    size_t digits_after(size_t cell) const;

    /// The gaps where a clock would have its colons, from the left: before each pair of digits.
    std::vector<size_t> clock_gaps() const;

    /// The gaps that the strokes on the segment's pin allow, from the left. Empty if that pin has no stroke.
    std::vector<gap> gaps_by_pin(const detail::glass_segment& segment) const;

    /// The gap that a rule with this cell number gives. It differs on a glass that is turned sideways.
    gap of_number(size_t number) const;

  private:
    std::vector<size_t> digits() const;

    glass_view glass_;
    detail::cell_run direction_;
};

/// The cell number that a rule must have, so that a mark follows `cell`.
inline size_t number_in_rule(glass_view glass, size_t cell) {
    return glass.source.turn.sideways ? cell - 1 : cell;
}

/// Which end the cells are numbered from, as far as the pins tell.
inline detail::row_numbering numbering_of(glass_view glass) {
    return detail::pin_evidence{glass.map, glass.source.turn}.numbering();
}

/// The numbering to assume: that of the pins, or else the usual one for the way that the glass is turned.
detail::row_numbering likely_numbering(glass_view glass);

/// "P1 shares a pin with 1E, 1F and 1G", for the first few members.
std::string describe_pins(glass_view glass, const name_family& family);

} // namespace segframe::tool::advising
