// What the pins of a table tell about where things lie on the glass.
//
// A glass has only one layer of tracks for its segment pins, so the segments on one pin are neighbours. That
// gives two kinds of evidence, which do not depend on the numbers in any name:
//
// 1. A point on the pin of a digit's right strokes, B or C, lies to the right of that digit. On the pin of
//    its left strokes, E or F, it lies to the left.
// 2. The pin of a digit's right strokes is near the pin of the next digit's left strokes. So the pins tell
//    whether the cells are numbered from the left or from the right.
//
// Both are usual, but not sure, so they lead only to warnings.
#pragma once

#include "glass_map.hpp"

namespace segframe::detail {

/// Every stroke that is part of a character: no point, colon or dot.
inline constexpr stroke character_strokes = static_cast<stroke>((uint32_t{1} << glyph_strokes) - 1);

/// True if the glass has this cell, and it is no dot cell.
constexpr bool has_segment_cell(const glass_map& glass, size_t cell) {
    return glass.has_cell(cell) && !glass.is_dot_cell(cell);
}

/// The sides of a cell on which a segment may lie.
struct cell_sides {
    bool left = false;
    bool right = false;
};

/// The end of the row at which the cell numbers start, as the viewer sees it.
enum class row_numbering : uint8_t { unknown, from_left, from_right };

/// Answers questions about one map, which must outlive it. A list by display bit gives no evidence.
class pin_evidence {
  public:
    /// `turn` is the turning that the map was read with.
    constexpr pin_evidence(const glass_map& glass, turning turn) : glass_{glass}, turn_{turn} {}

    /// The sides of `cell` on which `segment` may lie, going by the strokes on its pin. It is neither side if
    /// the cell has no stroke there, and both if those strokes do not tell.
    constexpr cell_sides sides(const glass_segment& segment, size_t cell) const {
        const stroke shared = strokes_beside(segment, cell);
        if (shared == stroke::none) {
            return {};
        }
        const bool left = overlaps(shared, stroke::e | stroke::f);
        const bool right = overlaps(shared, stroke::b | stroke::c);
        if (left == right || is_wired_alphabetically(cell)) {
            return {true, true};
        }
        return {left, right};
    }

    /// True if the pin of `point` shows that it may lie between its own cell and `next_cell`.
    constexpr bool supports(const glass_segment& point, size_t next_cell) const {
        return sides(point, point.cell).right || sides(point, next_cell).left;
    }

    /// Known if the pins of some two neighbouring cells tell it, and no other two tell the opposite.
    constexpr row_numbering numbering() const {
        bool from_left = false;
        bool from_right = false;
        for (size_t cell = 0; cell < last_cell; ++cell) {
            const row_numbering told = numbering_of_pair(cell, cell + 1);
            from_left = from_left || told == row_numbering::from_left;
            from_right = from_right || told == row_numbering::from_right;
        }
        if (from_left == from_right) {
            return row_numbering::unknown;
        }
        return from_left ? row_numbering::from_left : row_numbering::from_right;
    }

  private:
    /// The strokes of `cell` that are on the pin of `segment`, other than that segment itself.
    constexpr stroke strokes_beside(const glass_segment& segment, size_t cell) const {
        if (glass_.by_bit || !has_segment_cell(glass_, cell)) {
            return stroke::none;
        }
        stroke shared = stroke::none;
        for (link each = glass_.cells[cell]; each != 0; each = glass_.at(each).next) {
            const glass_segment& other = glass_.at(each);
            if (other.pin_index == segment.pin_index && other.common != segment.common) {
                shared = shared | other.strokes;
            }
        }
        return shared & character_strokes;
    }

    /// True if the table gives the strokes A to G in that order. Such a cell was wired by the alphabet, as
    /// LED digits and hand-wired glasses are, so its pins say nothing of its sides.
    constexpr bool is_wired_alphabetically(size_t cell) const {
        constexpr stroke alphabet[] = {stroke::a, stroke::b, stroke::c, stroke::d,
                                       stroke::e, stroke::f, stroke::g};
        bool in_text_order = true;
        bool in_pin_order = true;
        link previous = 0;
        for (const stroke letter : alphabet) {
            const link found = glass_.find_stroke(cell, turn_(letter));
            if (found == 0) {
                return false;
            }
            if (previous != 0) {
                in_text_order = in_text_order && previous < found;
                in_pin_order = in_pin_order && comes_before(glass_.at(previous), glass_.at(found));
            }
            previous = found;
        }
        return in_text_order || in_pin_order;
    }

    static constexpr bool comes_before(const glass_segment& first, const glass_segment& second) {
        return first.pin_index == second.pin_index ? first.common < second.common
                                                   : first.pin_index < second.pin_index;
    }

    /// How many pins lie between the lower right stroke of one cell and the lower left stroke of another.
    /// It is `not_a_number` if either stroke is missing.
    constexpr unsigned distance(size_t left_cell, size_t right_cell) const {
        const link from = glass_.find_stroke(left_cell, stroke::c);
        const link to = glass_.find_stroke(right_cell, stroke::e);
        if (from == 0 || to == 0) {
            return not_a_number;
        }
        const unsigned from_pin = glass_.pins[glass_.at(from).pin_index].label;
        const unsigned to_pin = glass_.pins[glass_.at(to).pin_index].label;
        return larger(from_pin, to_pin) - smaller(from_pin, to_pin);
    }

    constexpr row_numbering numbering_of_pair(size_t lower, size_t higher) const {
        if (glass_.by_bit || !has_segment_cell(glass_, lower) || !has_segment_cell(glass_, higher)) {
            return row_numbering::unknown;
        }
        const unsigned if_rising = distance(lower, higher);
        const unsigned if_falling = distance(higher, lower);
        if (if_rising == if_falling || larger(if_rising, if_falling) == not_a_number ||
            is_wired_alphabetically(lower)) {
            return row_numbering::unknown;
        }
        return if_rising < if_falling ? row_numbering::from_left : row_numbering::from_right;
    }

    const glass_map& glass_;
    turning turn_;
};

/// Calls `visit` with each point that shares its pin with strokes, but with none that it lies beside. The
/// cells may be numbered from either end.
template <class Visit> constexpr void for_each_far_point(const glass_map& glass, turning turn, Visit visit) {
    if (glass.by_bit) {
        return;
    }
    bool pin_has_strokes[most_pins]{};
    for (const glass_segment& each : glass.segments) {
        if (overlaps(each.strokes, character_strokes)) {
            pin_has_strokes[each.pin_index] = true;
        }
    }
    const pin_evidence pins{glass, turn};
    for (const glass_segment& each : glass.segments) {
        if (each.strokes == stroke::point && pin_has_strokes[each.pin_index] &&
            !pins.supports(each, each.cell + size_t{1}) && !pins.supports(each, each.cell - size_t{1})) {
            visit(each);
        }
    }
}

} // namespace segframe::detail
