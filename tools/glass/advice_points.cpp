// Advice on points that seem to be in the wrong cells. The table or a rule put them there, and may be right,
// so this advice is never certain.
#include <set>

#include "../common/strings.hpp"
#include "advice_readings.hpp"
#include "advice_subjects.hpp"

namespace segframe::tool::advising {
namespace {

std::vector<name_family> point_families(glass_view glass) {
    return families_of(glass.map, [](const auto& each) { return each.strokes == stroke::point; });
}

/// Adds the reading that each point of the family lies to the left of the cell that it is now given to.
void add_as_leading(reading_list& list, const name_family& points, const digit_row& row) {
    gap_list gaps;
    for (const named_segment& each : points) {
        gaps.push_back(row.before(each.segment->cell));
    }
    list.add(stroke::point, gaps);
}

advice on_far_point(glass_view glass, const name_family& points, const named_segment& far) {
    reading_list list{glass, points};
    list.add_by_pins(stroke::point);
    // A point whose pin has no stroke stays where it is, and may block the others. Then all move together.
    if (list.readings().empty()) {
        list.add_by_names(stroke::point, -1);
        list.add_by_names(stroke::point, +1);
    }
    if (points.size() <= 2) {
        list.add_as_clock_colons(); // some makers call the dots of a colon DP1 and DP2
    }
    return {far.segment->line,
            fmt::format("{} is taken as the point after cell {}, but that is unsure, and numbers may show "
                        "wrong. {}, and a point usually lies beside the strokes on its pin",
                        far.name, far.segment->cell, describe_pins(glass, {far})),
            list.readings(), how_to_tell_gap(glass, far)};
}

std::vector<advice> on_far_points(glass_view glass) {
    std::set<const detail::glass_segment*> far;
    detail::for_each_far_point(glass.map, glass.source.turn, [&far](const auto& each) { far.insert(&each); });
    std::vector<advice> found;
    for (const name_family& points : point_families(glass)) {
        const auto first_far = std::find_if(
            points.begin(), points.end(), [&far](const auto& each) { return far.count(each.segment) != 0; });
        if (first_far != points.end()) {
            found.push_back(on_far_point(glass, points, *first_far));
        }
    }
    return found;
}

detail::row_numbering numbering_for(detail::cell_run field) {
    return field.first < field.last ? detail::row_numbering::from_left : detail::row_numbering::from_right;
}

table_reading from_other_end(detail::cell_run field) {
    return {fmt::format(
        "If cell {0} is to the left of cell {1}, the field is cells<{0}, {1}>, or {0}-{1} in a flag.",
        field.last, field.first)};
}

/// The readings of a point whose pin fits only if `field` is read the other way.
std::vector<table_reading> readings_in_direction(glass_view glass, const named_segment& point,
                                                 detail::cell_run field) {
    const auto is_alike = [&](const detail::glass_segment& each) {
        return each.strokes == stroke::point &&
               upper(take_name_apart(glass.map, each).pattern) == upper(point.pattern);
    };
    std::vector<table_reading> readings;
    for (const name_family& points : families_of(glass.map, is_alike)) {
        reading_list list{glass, points};
        list.add_by_pins(stroke::point, numbering_for(field));
        readings = list.readings();
    }
    readings.push_back(from_other_end(field));
    return readings;
}

/// Unsure advice that the points of `field` either lie before their digits, or are read from the wrong end.
advice on_leading_points(glass_view glass, detail::cell_run field, const std::string& words) {
    const std::vector<name_family> families = point_families(glass);
    const auto is_in_row = [&](const named_segment& each) {
        return detail::whole_row(glass.map, field).holds(each.segment->cell);
    };
    const detail::row_numbering numbering = numbering_for(field);
    advice made{0, words};
    for (const name_family& points : families) {
        const auto first = std::find_if(points.begin(), points.end(), is_in_row);
        if (first == points.end()) {
            continue;
        }
        reading_list list{glass, points};
        list.add_by_pins(stroke::point, numbering);
        add_as_leading(list, points, digit_row{glass, numbering});
        made.readings.insert(made.readings.end(), list.readings().begin(), list.readings().end());
        made.line = first->segment->line;
        made.how_to_tell = how_to_tell_gap(glass, *first);
    }
    const bool pins_tell_other_end =
        numbering_of(glass) != detail::row_numbering::unknown && numbering_of(glass) != numbering;
    made.readings.insert(pins_tell_other_end ? made.readings.begin() : made.readings.end(),
                         from_other_end(field));
    return made;
}

/// The first row of cells, if the table's own names give a point to each of its cells but the first.
std::vector<advice> on_first_row(glass_view glass) {
    const auto is_named_point = [](const auto& each) {
        return each.strokes == stroke::point && !each.explicit_name;
    };
    if (std::none_of(glass.map.segments.begin(), glass.map.segments.end(), is_named_point)) {
        return {};
    }
    size_t first = 0;
    while (!detail::has_segment_cell(glass.map, first)) {
        ++first;
    }
    const detail::cell_run row = detail::whole_row(glass.map, {first, first});
    const detail::pin_evidence pins{glass.map, glass.source.turn};
    if (!detail::points_lead(glass.map, row) || detail::pins_confirm_points(glass.map, pins, row) ||
        detail::pins_confirm_points(glass.map, pins, {row.last, row.first})) {
        return {};
    }
    return {on_leading_points(glass, row,
                              "the last cell has a point and the first has none, so it is unsure where the "
                              "points lie. If each lies before its digit, 12.34 would show as 1.234")};
}

} // namespace

std::vector<advice> on_misplaced_points(glass_view glass) {
    const std::vector<advice> far = on_far_points(glass);
    return far.empty() ? on_first_row(glass) : far;
}

std::vector<advice> on_points_of_field(glass_view glass, detail::cell_run field) {
    const problem found = detail::points_warning(glass.map, glass.source, field);
    if (!found) {
        return {};
    }
    const std::string read_as = fmt::format("read as cells {}-{}, ", field.first, field.last);
    if (found.cause == fault::points_against_field) {
        return {on_leading_points(glass, field,
                                  read_as + "the points seem to lie before their digits, so 12.34 would show "
                                            "as 1.234. It is unsure why")};
    }
    const detail::pin_evidence pins{glass.map, glass.source.turn};
    const detail::glass_segment& point =
        glass.map.at(detail::find_point_of_other_direction(glass.map, pins, field));
    const named_segment far = take_name_apart(glass.map, point);
    return {{point.line,
             fmt::format("{}{} is taken as the point between cells {} and {}, but that is unsure. {}",
                         read_as, far.name, point.cell, field.after(point.cell), describe_pins(glass, {far})),
             readings_in_direction(glass, far, field), how_to_tell_gap(glass, far)}};
}

} // namespace segframe::tool::advising
