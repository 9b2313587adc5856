// The faults in what the names of a glass table mean.
// faults.hpp explains the entries.
#pragma once

// clang-format off
#define SEGFRAME_NAME_WARNINGS(ENTRY) \
    ENTRY(icon_like_stroke, line, cell, none, "an icon is named like a stroke of its cell, so characters may show wrong: give the table its lettering or a read rule (segframe check prints it), or add .as_written() if it is an icon") \
    ENTRY(odd_cell, line, cell, none, "the strokes of a cell make no known kind of cell, so one may be a point or an icon, or have another letter: add a read rule or a lettering (segframe check prints it), or .as_written() if the cell is so") \
    ENTRY(point_far_from_pin, line, cell, none, "a point is put after a cell that is far from the strokes on its pin, so numbers may show with the point in the wrong place: add or change a read rule (segframe check prints it), or add .as_written() if the point follows this cell") \
    ENTRY(points_against_field, from, to, none, "the points of this field seem to lie before their digits, so 12.34 would show as 1.234 or 123.4: add a read rule (segframe check prints it), or .as_written() if each follows its digit")
// clang-format on
