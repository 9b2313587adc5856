// What a table that parses may still have got wrong, where wrong strokes or a wrong number could result.
#pragma once

#include "odd_cells.hpp"
#include "pin_evidence.hpp"

namespace segframe::detail {

/// Cell numbers in reading order, so `{4, 1}` runs from right to left.
struct cell_run {
    size_t first = 0;
    size_t last = 0;

    constexpr size_t size() const { return larger(first, last) - smaller(first, last) + 1; }
    constexpr size_t operator[](size_t index) const { return first <= last ? first + index : first - index; }
    constexpr bool holds(size_t cell) const { return cell - smaller(first, last) < size(); }

    /// The number that follows `cell`, and the number before it, in this run's direction. Below 0, the result
    /// is a large number that no glass has.
    constexpr size_t after(size_t cell) const { return first <= last ? cell + 1 : cell - 1; }
    constexpr size_t before(size_t cell) const { return first <= last ? cell - 1 : cell + 1; }
};

/// Calls `report` with each warning about the table as a whole, even if the table is `as_written`.
template <class Report>
constexpr void find_warnings(const glass_map& glass, const glass_source& source, Report& report) {
    for (const problem& each : glass.warnings) {
        report(each);
    }
    find_letter_warnings(glass, source, report);
    for_each_far_point(glass, source.turn, [&report](const glass_segment& point) {
        report(problem{fault::point_far_from_pin, point.line, point.cell});
    });
}

/// The warning that the compiler raises for a table, if there is one.
constexpr problem first_warning(const glass_map& glass, const glass_source& source) {
    first_problem report;
    if (!source.as_written) {
        find_warnings(glass, source, report);
    }
    return report.found;
}

/// True if, of three or more cells, each has a point but the first. A point after the last cell is of little
/// use, so these points probably lie before their digits.
constexpr bool points_lead(const glass_map& glass, cell_run cells) {
    if (cells.size() < 3 || glass.find_stroke(cells.first, stroke::point) != 0) {
        return false;
    }
    for (size_t index = 1; index < cells.size(); ++index) {
        if (glass.find_stroke(cells[index], stroke::point) == 0) {
            return false;
        }
    }
    return true;
}

/// The field, with the segment cells whose numbers continue it at either end.
constexpr cell_run whole_row(const glass_map& glass, cell_run field) {
    cell_run row = field;
    while (has_segment_cell(glass, field.before(row.first))) {
        row.first = field.before(row.first);
    }
    while (has_segment_cell(glass, field.after(row.last))) {
        row.last = field.after(row.last);
    }
    return row;
}

/// True if `points_lead` holds for the whole row that contains the field. It is also true if it holds for a
/// field of four or more cells, and the next cell has no point.
constexpr bool points_lead_around(const glass_map& glass, cell_run field) {
    constexpr size_t long_field = 4;
    const bool points_stop = glass.find_stroke(field.after(field.last), stroke::point) == 0;
    return points_lead(glass, whole_row(glass, field)) ||
           (field.size() >= long_field && points_stop && points_lead(glass, field));
}

/// True if the pins show both that the field runs from left to right, and that its points follow their cells.
constexpr bool pins_confirm_points(const glass_map& glass, const pin_evidence& pins, cell_run field) {
    for (size_t index = 0; index < field.size(); ++index) {
        const link point = glass.find_stroke(field[index], stroke::point);
        if (point != 0 && !pins.supports(glass.at(point), field.after(field[index]))) {
            return false;
        }
    }
    const bool rising = field.first < field.last;
    return pins.numbering() == (rising ? row_numbering::from_left : row_numbering::from_right);
}

/// The first point of the field whose pin fits only if the field is read the other way; or 0.
constexpr link find_point_of_other_direction(const glass_map& glass, const pin_evidence& pins,
                                             cell_run field) {
    for (size_t index = 0; index < field.size(); ++index) {
        const size_t cell = field[index];
        const link point = glass.find_stroke(cell, stroke::point);
        if (point != 0 && !pins.supports(glass.at(point), field.after(cell)) &&
            pins.supports(glass.at(point), field.before(cell))) {
            return point;
        }
    }
    return 0;
}

/// The warning that the compiler raises for a field, if its points seem not to follow their digits.
constexpr problem points_warning(const glass_map& glass, const glass_source& source, cell_run field) {
    if (source.as_written || field.size() == 1 || glass.is_dot_cell(field.first)) {
        return {};
    }
    const pin_evidence pins{glass, source.turn};
    if (points_lead_around(glass, field) && !pins_confirm_points(glass, pins, field)) {
        return {fault::points_against_field, field.first, field.last};
    }
    if (const link point = find_point_of_other_direction(glass, pins, field); point != 0) {
        return {fault::point_far_from_pin, glass.at(point).line, glass.at(point).cell};
    }
    return {};
}

} // namespace segframe::detail
