// The readings of one family of names as points, colons or icons, each with rules that have been tried.
#pragma once

#include "advice.hpp"
#include "advice_gaps.hpp"

namespace segframe::tool::advising {

/// A gap for each member of a family, in the family's order.
using gap_list = std::vector<gap>;

/// Collects readings. It leaves out one that repeats an earlier one, that changes nothing, or whose rules do
/// not give exactly the places that it says. The family must outlive it.
class reading_list {
  public:
    reading_list(glass_view glass, const name_family& family) : glass_{glass}, family_{family} {}

    /// Each member is a `mark`, which is `stroke::point` or `stroke::colon`, in its gap. The reading's
    /// condition ends with `proviso`.
    void add(stroke mark, const gap_list& gaps, std::string_view proviso = "");

    /// Each member lies beside the strokes on its pin. That is several readings where the pins do not tell on
    /// which side of the digit, or from which end the cells are numbered.
    void add_by_pins(stroke mark);

    /// The same, if the cells are numbered from this end.
    void add_by_pins(stroke mark, detail::row_numbering numbering);

    /// Each member follows the cell whose number is that in its name, plus `offset`.
    void add_by_names(stroke mark, int offset);

    /// Each member is a colon, or one of its two dots, at the nearest place where a clock has one.
    void add_as_clock_colons();

    /// The first reading again with one rule for each member, for the user who needs only some of them.
    void add_one_by_one();

    /// All members are icons.
    void add_as_icons();

    const std::vector<table_reading>& readings() const { return readings_; }

  private:
    struct placing {
        stroke mark = stroke::none;
        gap_list gaps;
    };

    bool is_member(const detail::glass_segment& segment) const;
    bool has_room_for(const placing& wanted) const;
    std::optional<glass_change> change_for(const placing& wanted) const;
    std::optional<glass_change> one_rule_for(const placing& wanted) const;
    glass_change rule_each_for(const placing& wanted) const;
    std::vector<std::string> rules_in_use() const;
    bool gives(glass_view result, const placing& wanted) const;
    bool contradicts_pins(glass_view result) const;
    std::optional<glass_change> tried(glass_change change, const placing& wanted) const;
    std::string condition_for(const placing& wanted) const;

    glass_view glass_;
    const name_family& family_;
    std::vector<placing> placings_; ///< of the readings that `add` kept
    std::vector<table_reading> readings_;
};

/// How to find out on the glass where a mark lies, and which rule says so.
std::string how_to_tell_gap(glass_view glass, const named_segment& mark);

} // namespace segframe::tool::advising
