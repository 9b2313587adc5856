// Options that advice asks for: how to spell them, and what they would make of the table.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include <segframe/reader/parser.hpp>

namespace segframe::tool {

/// A rule, as `--read NAME=MEANING` gives it.
struct rule_text {
    std::string name;
    std::string meaning;
};

/// A dot grid whose dots are entries of the table.
struct grid_text {
    unsigned columns = 0;
    unsigned rows = 0;
    std::string pattern;
    unsigned first_cell = 0; ///< 0 keeps the table's own cell numbers
    unsigned last_cell = 0;
};

/// Options to add to those that the user gave.
struct glass_change {
    std::string lettering{}; ///< "st" or "vim878"; empty keeps the user's
    std::vector<rule_text> rules{};
    std::vector<std::string> replaced_rules{}; ///< the names of the user's rules that must go
    std::vector<grid_text> grids{};
    bool as_written = false;

    /// The calls to add to a `glass_table`. Empty if there is nothing to add.
    std::string in_cpp() const;

    /// The same as flags, quoted for a shell.
    std::string on_command_line() const;
};

/// A table that has been read, and the options that it was read with.
struct glass_view {
    const detail::glass_map& map;
    const detail::glass_source& source;
};

/// True if both segments are icons, or both are the same strokes or dot of the same cell.
inline bool is_same_part(const detail::glass_segment& left, const detail::glass_segment& right) {
    return left.strokes == right.strokes && left.cell == right.cell && left.dot_column == right.dot_column &&
           left.dot_row == right.dot_row;
}

/// A table that is read again with other options, so that advice is tried before it is given.
class trial_glass {
  public:
    /// The text and the rules of `source` must outlive the trial.
    explicit trial_glass(const detail::glass_source& source, glass_change change = {});

    // The source points into the change, and the parser points to the source.
    trial_glass(const trial_glass&) = delete;
    trial_glass& operator=(const trial_glass&) = delete;

    /// True if the table has no error. Errors of wiring do not count, because no advice changes a pin.
    bool parses() const;

    /// True if it parses, no icon is named like a stroke, and every cell is of a known kind.
    bool has_clean_letters() const;

    glass_view view() const { return {parser_->map(), source_}; }

  private:
    static constexpr size_t errors_kept = 2; ///< one about wiring, and one other
    using parser = detail::glass_parser<errors_kept>;

    glass_change change_;
    detail::glass_source source_;
    std::unique_ptr<parser> parser_;
};

} // namespace segframe::tool
