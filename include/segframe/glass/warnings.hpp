// What a table that parses may still have got wrong, where wrong strokes or a wrong number could result.
#pragma once

#include "glass_map.hpp"

namespace segframe::detail {

/// Cell numbers in reading order, so `{4, 1}` runs from right to left.
struct cell_run {
    size_t first = 0;
    size_t last = 0;

    constexpr size_t size() const { return larger(first, last) - smaller(first, last) + 1; }
    constexpr size_t operator[](size_t index) const { return first <= last ? first + index : first - index; }
    constexpr bool holds(size_t cell) const { return cell - smaller(first, last) < size(); }
};

inline constexpr stroke diagonals = stroke::h | stroke::k | stroke::l | stroke::n;

/// Known kinds have no diagonals, two or four; both uprights or none; and both halves of a bar or none.
constexpr bool is_odd_cell(stroke all) {
    unsigned count = 0;
    for (auto left = static_cast<uint32_t>(all & diagonals); left != 0; left &= left - 1) {
        ++count;
    }
    const stroke pairs[] = {stroke::j | stroke::m, stroke::a, stroke::d, stroke::g};
    bool half = false;
    for (const stroke both : pairs) {
        half = half || (overlaps(all, both) && (all & both) != both);
    }
    return count % 2 != 0 || half;
}

/// For an icon named as a number and a letter, such as 1I, beside a cell that has diagonals or uprights: that
/// cell. Otherwise `not_a_number`.
constexpr unsigned cell_of_stray_stroke(const glass_map& glass, const glass_segment& each) {
    if (each.strokes != stroke::none || each.explicit_name || each.name_size > 6) {
        return not_a_number;
    }
    slice name = without_single_quotes(glass.name_of(each));
    const unsigned cell = take_number(name);
    const bool letter = name.size == 1 && to_upper(*name.data) >= 'A' && to_upper(*name.data) <= 'U';
    return letter && overlaps(glass.strokes_of(cell), diagonals | stroke::j | stroke::m) ? cell
                                                                                         : not_a_number;
}

template <class Report> constexpr void find_warnings(const glass_map& glass, Report& report) {
    for (const problem& each : glass.warnings) {
        report(each);
    }
    for (const glass_segment& each : glass.segments) {
        if (const unsigned cell = cell_of_stray_stroke(glass, each); cell != not_a_number) {
            report({fault::icon_like_stroke, each.line, cell});
        }
    }
    for (size_t cell = 0; cell <= last_cell; ++cell) {
        if (glass.has_cell(cell) && is_odd_cell(glass.strokes_of(cell))) {
            const link odd = glass.find_stroke(cell, diagonals | stroke::j | stroke::m);
            report({fault::odd_cell, glass.at(odd != 0 ? odd : glass.cells[cell]).line, cell});
        }
    }
}

constexpr problem first_warning(const glass_map& glass, const glass_source& source) {
    first_problem report;
    if (!source.as_written) {
        find_warnings(glass, report);
    }
    return report.found;
}

/// A point after the last cell is of little use, and none after the first is a loss.
constexpr bool points_lead(const glass_map& glass, cell_run cells) {
    bool every = cells.size() > 2 && glass.find_stroke(cells.first, stroke::point) == 0;
    for (size_t index = 1; index < cells.size(); ++index) {
        every = every && glass.find_stroke(cells[index], stroke::point) != 0;
    }
    return every;
}

/// For a field, and for the whole row of cells that it is part of.
constexpr problem points_warning(const glass_map& glass, const glass_source& source, cell_run field) {
    const size_t step = field.first <= field.last ? 1 : ~size_t{0};
    cell_run row = field;
    while (glass.has_cell(row.first - step)) {
        row.first -= step;
    }
    while (glass.has_cell(row.last + step)) {
        row.last += step;
    }
    const bool ends_row = glass.find_stroke(field.last + step, stroke::point) == 0;
    const bool suspected = field.size() > 1 && (points_lead(glass, row) ||
                                                (field.size() > 3 && ends_row && points_lead(glass, field)));
    return suspected && !source.as_written ? problem{fault::points_against_field, field.first, field.last}
                                           : problem{};
}

} // namespace segframe::detail
