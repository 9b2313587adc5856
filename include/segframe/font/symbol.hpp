// What a writer asks one cell to show, and what the cell answers.
#pragma once

#include "strokes.hpp"

namespace segframe::detail {

/// A set of marks. A mark is the point or the colon after a cell.
enum class mark_set : fast<uint8_t> { none, point, colon, both }; // NOLINT(performance-enum-size): see `fast`

/// The parts of a symbol that a cell could not show. The cell shows the other parts.
enum class missing : fast<uint8_t> { // NOLINT(performance-enum-size): see `fast`
    nothing = 0,
    mark = 3, ///< a mask for both marks; a missing point or colon has the same bit as in `mark_set`
    glyph = 4 ///< nothing is lit for the character
};

/// What a cell shows when it shows no content.
enum class filler : uint8_t { blank, dash };

/// Limits the two functions below to `mark_set` and `missing`.
template <class Set> using if_symbol_set = enable_if_t<one_of<Set, mark_set, missing>, Set>;

template <class Set> SEGFRAME_INLINE constexpr if_symbol_set<Set> operator|(Set left, Set right) {
    return static_cast<Set>(static_cast<unsigned>(left) | static_cast<unsigned>(right));
}

/// True if the two sets have a member in common.
template <class Set> SEGFRAME_INLINE constexpr bool includes(Set all, if_symbol_set<Set> wanted) {
    return (static_cast<unsigned>(all) & static_cast<unsigned>(wanted)) != 0;
}

/// The marks in a set of strokes.
constexpr mark_set marks_among(stroke all) {
    return (overlaps(all, stroke::point) ? mark_set::point : mark_set::none) |
           (overlaps(all, stroke::colon) ? mark_set::colon : mark_set::none);
}

} // namespace segframe::detail
