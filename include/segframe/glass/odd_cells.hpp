// Signs that the letters of a table were misread: icons named like strokes, and cells of no known kind.
#pragma once

#include "pin_evidence.hpp"

namespace segframe::detail {

inline constexpr stroke diagonals = stroke::h | stroke::k | stroke::l | stroke::n;
inline constexpr stroke uprights = stroke::j | stroke::m;

/// The strokes that a seven-segment cell lacks.
inline constexpr stroke inner_strokes = diagonals | uprights;

constexpr unsigned count_strokes(stroke all) {
    unsigned count = 0;
    for (auto left = static_cast<uint32_t>(all); left != 0; left &= left - 1) { // clears the lowest bit
        ++count;
    }
    return count;
}

/// True if a cell with these strokes is of a known kind. Such a cell has no diagonals, two or four. It has
/// both uprights or none, and both halves of each bar or none.
constexpr bool is_known_kind(stroke all) {
    const stroke pairs[] = {uprights, stroke::a, stroke::d, stroke::g};
    for (const stroke both : pairs) {
        if (overlaps(all, both) && (all & both) != both) {
            return false;
        }
    }
    return count_strokes(all & diagonals) % 2 == 0;
}

/// True if `segment` is on the same pin as one of the seven outer strokes of its cell.
constexpr bool shares_pin_with_outer_stroke(const glass_map& glass, const glass_segment& segment) {
    for (link each = glass.cells[segment.cell]; each != 0; each = glass.at(each).next) {
        const glass_segment& other = glass.at(each);
        if (other.pin_index == segment.pin_index && !overlaps(other.strokes, inner_strokes | marks)) {
            return true;
        }
    }
    return false;
}

/// True if the middle bar of the cell is one electrode, as in a seven-segment cell.
constexpr bool has_whole_middle_bar(const glass_map& glass, size_t cell) {
    const link middle = glass.find_stroke(cell, stroke::g);
    return middle != 0 && (glass.at(middle).strokes & stroke::g) == stroke::g;
}

/// True if a seven-segment cell has two more strokes that are probably icons, as the 4H and 4L of a gearbox
/// are. Real inner strokes share the cell's pins. H and L, for high and low, are suspected on any pin.
constexpr bool has_icons_as_strokes(const glass_map& glass, const glass_source& source, size_t cell) {
    const stroke inner = glass.strokes_of(cell) & inner_strokes;
    if (count_strokes(inner) != 2 || !has_whole_middle_bar(glass, cell)) {
        return false;
    }
    bool suspected = source.turn(inner) == (stroke::h | stroke::l);
    for (link each = glass.cells[cell]; each != 0; each = glass.at(each).next) {
        const glass_segment& segment = glass.at(each);
        if (!overlaps(segment.strokes, inner)) {
            continue;
        }
        const bool tied = count_strokes(segment.strokes) > 1;
        if (tied || segment.explicit_name) {
            return false;
        }
        suspected = suspected || !shares_pin_with_outer_stroke(glass, segment);
    }
    return suspected;
}

/// True if some stroke of the cell is probably a point or an icon, or has another letter.
constexpr bool is_odd_cell(const glass_map& glass, const glass_source& source, size_t cell) {
    return has_segment_cell(glass, cell) &&
           (!is_known_kind(glass.strokes_of(cell)) || has_icons_as_strokes(glass, source, cell));
}

/// If `segment` is an icon that is probably a stroke, the number of its cell; otherwise `not_a_number`. Such
/// an icon is named as a number and a letter, such as 1I, and the cell of that number has inner strokes.
constexpr unsigned cell_of_stray_stroke(const glass_map& glass, const glass_source& source,
                                        const glass_segment& segment) {
    constexpr size_t longest_name = sizeof "'199U'" - 1;
    constexpr char last_stroke_letter = 'U'; // of any published lettering; 5V and 2W are units
    if (segment.strokes != stroke::none || segment.explicit_name || segment.name_size > longest_name) {
        return not_a_number;
    }
    slice name = without_single_quotes(glass.name_of(segment));
    const unsigned cell = take_number(name);
    if (name.size != 1) {
        return not_a_number;
    }
    const char letter = to_upper(*name.data);
    if (letter < 'A' || letter > last_stroke_letter || is_icon_letter(source.letters, letter)) {
        return not_a_number;
    }
    return overlaps(glass.strokes_of(cell), inner_strokes) ? cell : not_a_number;
}

/// Calls `report` with a problem for each stray stroke, and then for each odd cell.
template <class Report>
constexpr void find_letter_warnings(const glass_map& glass, const glass_source& source, Report& report) {
    for (const glass_segment& each : glass.segments) {
        if (const unsigned cell = cell_of_stray_stroke(glass, source, each); cell != not_a_number) {
            report(problem{fault::icon_like_stroke, each.line, cell});
        }
    }
    for (size_t cell = 0; cell <= last_cell; ++cell) {
        if (is_odd_cell(glass, source, cell)) {
            const link inner = glass.find_stroke(cell, inner_strokes);
            report(problem{fault::odd_cell, glass.at(inner != 0 ? inner : glass.cells[cell]).line, cell});
        }
    }
}

} // namespace segframe::detail
