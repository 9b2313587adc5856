// The subjects that advice is given on. Each has a source file of its own, and advice.cpp asks them in turn.
#pragma once

#include "advice.hpp"
#include "advice_names.hpp"

namespace segframe::tool::advising {

// advice_strokes.cpp

/// A known lettering, or rules for names such as A1, if whole digits are misread without them.
std::optional<advice> on_letters_of_all_cells(glass_view glass);

/// Icons that are named like a stroke, or like several strokes on one electrode.
std::vector<advice> on_icons_like_strokes(glass_view glass);

/// Cells of no known kind.
std::vector<advice> on_odd_cells(glass_view glass);

// advice_marks.cpp

/// Icons that are named like a point or a colon.
std::vector<advice> on_icons_like_marks(glass_view glass);

/// Strokes, such as 2H, each of which is the only inner stroke of its cell.
advice on_strokes_like_points(glass_view glass, const name_family& strokes);

// advice_points.cpp

/// Points that seem to be in the wrong cells, whichever fields the program has.
std::vector<advice> on_misplaced_points(glass_view glass);

/// Points that seem to be in the wrong cells of this field.
std::vector<advice> on_points_of_field(glass_view glass, detail::cell_run field);

// advice_options.cpp

/// Options without which the table would be read just the same.
std::vector<advice> on_idle_options(glass_view glass);

// advice_dots.cpp

/// Icons that are named like the dots of a grid.
std::vector<advice> on_icons_like_dots(glass_view glass);

} // namespace segframe::tool::advising
