// What is probably misread in a table that parses, and the options that would put it right.
#pragma once

#include "advice_change.hpp"
#include "glass_file.hpp"

namespace segframe::tool {

/// One thing that the table may mean, and the options that say so.
struct table_reading {
    std::string condition; ///< "If they are icons"; empty in certain advice
    glass_change change{};
};

/// One warning. Certain advice has one reading. Unsure advice has every likely one, the likeliest first.
struct advice {
    unsigned line = 0; ///< 0 if it is about an option, and no line of the table
    std::string words;
    std::vector<table_reading> readings{}; ///< empty where no option is known to fit
    std::string how_to_tell{};             ///< how to choose a reading; empty in certain advice

    bool is_certain() const { return readings.size() == 1 && how_to_tell.empty(); }
};

/// About the table as a whole. It finds nothing if the table is `as_written`.
std::vector<advice> advice_on(const glass_file& glass);

/// About reading these cells as a field.
std::vector<advice> advice_on(const glass_file& glass, detail::cell_run field);

/// About icons that look like the dots of a dot matrix.
std::vector<advice> advice_on_dots(const glass_file& glass);

/// What to add to the error `fault::glass_other_lettering`. It names a lettering only if the table is clean
/// with it.
std::string lettering_hint(const detail::glass_source& source);

/// Prints the advice on standard error.
void print_advice(const glass_file& glass, const std::vector<advice>& found);

} // namespace segframe::tool
