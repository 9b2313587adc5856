// Advice on segments that are not read as a point or a colon, but may be one.
//
// Three things can tell what such a segment is, and none is enough alone:
//
// 1. Its letters. DOT and COL name marks. P names points, the dots of colons, and icons alike.
// 2. Its pin, which it usually shares with the strokes beside it. The exception is the pin at either end of a
//    row. That pin has a place to spare, and makers use it for a mark from anywhere on the glass.
// 3. Its number, which may be that of the digit on its left or on its right, or may only count the marks.
//
// Advice is certain only if the letters name a mark, the pins put each member of the family between two
// digits, and one way of numbering explains all the names. Otherwise it lists the readings.
#include "advice_readings.hpp"
#include "advice_subjects.hpp"

namespace segframe::tool::advising {
namespace {

enum class name_kind : uint8_t {
    other,
    point,       ///< a point, and nothing else
    dot,         ///< a point, or a dot of a colon
    colon,       ///< a colon, or one of its dots
    maybe_dot,   ///< a point, a dot of a colon, or an icon
    maybe_colon, ///< a colon or an icon
};

name_kind kind_of(const named_segment& icon) {
    if (is_one_of(icon.letters, {"DP", "."})) {
        return name_kind::point;
    }
    if (icon.letters == "DOT") {
        return name_kind::dot;
    }
    if (!icon.number) {
        return name_kind::other; // a lone COL or POINT is commonly used as an icon
    }
    if (is_one_of(icon.letters, {"POINT", "DECIMAL"})) {
        return name_kind::dot;
    }
    if (is_one_of(icon.letters, {"COL", "COLON", ":"})) {
        return name_kind::colon;
    }
    if (is_one_of(icon.letters, {"P", "PT", "DT", "DEC"})) {
        return name_kind::maybe_dot;
    }
    return is_one_of(icon.letters, {"CL", "CN"}) ? name_kind::maybe_colon : name_kind::other;
}

bool has_any(const detail::glass_map& map, stroke mark) {
    return std::any_of(map.segments.begin(), map.segments.end(),
                       [mark](const detail::glass_segment& each) { return each.strokes == mark; });
}

/// Weighs the evidence about one family, which must outlive it.
class mark_evidence {
  public:
    mark_evidence(glass_view glass, const name_family& family)
        : glass_{glass}, family_{family}, row_{glass, likely_numbering(glass)} {
        for (const named_segment& each : family) {
            allowed_.push_back(row_.gaps_by_pin(*each.segment));
        }
    }

    /// True if the pin or the number of some member connects it with a digit.
    bool is_near_digits() const {
        return !each_member([this](size_t index) {
            const std::optional<unsigned> number = family_[index].number;
            return allowed_[index].empty() && !(number && row_.has_digit(*number));
        });
    }

    bool each_has_pin_with_strokes() const {
        return each_member([this](size_t index) { return !allowed_[index].empty(); });
    }

    /// True if each member is on a pin of the cell whose number it has.
    bool each_is_on_pin_of_its_number() const {
        const detail::pin_evidence pins{glass_.map, glass_.source.turn};
        return each_member([&](size_t index) {
            const detail::cell_sides sides =
                pins.sides(*family_[index].segment, family_[index].number.value_or(detail::not_a_number));
            return sides.left || sides.right;
        });
    }

    bool proves_points() const {
        if (!pins_give_inner_gaps()) {
            return false;
        }
        if (numbers_are_left_digits()) {
            return true;
        }
        // On a digit's left pin, a mark with any other number may have been led round that digit.
        const bool other_numbering_fits = numbers_are_right_digits() || numbers_count_marks();
        return other_numbering_fits && each_is_on_right_pin() && !glass_.source.turn.sideways;
    }

    /// Colons are often led far from their gap, so they must also lie where a clock has them.
    bool proves_colons() const {
        if (!pins_give_inner_gaps()) {
            return false;
        }
        const std::vector<size_t> clock = row_.clock_gaps();
        const bool at_clock_gaps = each_member([&](size_t index) {
            return std::find(clock.begin(), clock.end(), cell_of(index)) != clock.end();
        });
        const bool numbers_count_colons = each_member([&](size_t index) {
            return index < clock.size() && cell_of(index) == clock[index] &&
                   family_[index].number == index + 1;
        });
        return at_clock_gaps && (numbers_are_left_digits() || numbers_count_colons);
    }

    /// True if the members could be whole colons, or the two dots of one colon or of two.
    bool may_be_colons() const {
        const size_t clock_gaps = row_.clock_gaps().size();
        if (family_.size() % 2 == 0 && family_.size() <= 2 * std::min<size_t>(clock_gaps, 2)) {
            return true;
        }
        const auto has_two_digits_after = [this](gap place) {
            return !place || row_.digits_after(*place) != 1;
        };
        return family_.size() <= clock_gaps && each_member([&](size_t index) {
                   return allowed_[index].size() != 1 || has_two_digits_after(allowed_[index].front());
               });
    }

  private:
    template <class Holds> bool each_member(const Holds& holds) const {
        for (size_t index = 0; index < family_.size(); ++index) {
            if (!holds(index)) {
                return false;
            }
        }
        return true;
    }

    /// True if the pins tell the numbering, and put each member in one gap between two digits.
    bool pins_give_inner_gaps() const {
        return numbering_of(glass_) != detail::row_numbering::unknown && each_member([this](size_t index) {
                   return allowed_[index].size() == 1 && row_.is_inner(allowed_[index].front());
               });
    }

    /// The cell that a member follows. This and the functions below need `pins_give_inner_gaps`.
    size_t cell_of(size_t index) const { return allowed_[index].front().value_or(0); }

    bool each_is_on_right_pin() const {
        const detail::pin_evidence pins{glass_.map, glass_.source.turn};
        return each_member(
            [&](size_t index) { return pins.sides(*family_[index].segment, cell_of(index)).right; });
    }

    bool numbers_are_left_digits() const {
        return each_member(
            [this](size_t index) { return family_[index].number == number_in_rule(glass_, cell_of(index)); });
    }

    /// One name alone is too little to show this numbering.
    bool numbers_are_right_digits() const {
        return family_.size() > 1 && each_member([this](size_t index) {
                   return family_[index].number == row_.next(cell_of(index));
               });
    }

    /// True if the numbers run up from 0 or 1, from one end of the row to the other.
    bool numbers_count_marks() const {
        const unsigned first = family_.front().number.value_or(1);
        const bool rising = cell_of(0) < cell_of(family_.size() - 1);
        return first <= 1 && each_member([&](size_t index) {
                   return index == 0 || (family_[index].number == first + index &&
                                         (cell_of(index - 1) < cell_of(index)) == rising);
               });
    }

    glass_view glass_;
    const name_family& family_;
    digit_row row_;
    std::vector<std::vector<gap>> allowed_; ///< for each member, the gaps that its pin allows
};

/// Adds the readings as points. The numbers in the names give readings of their own, unless they only repeat
/// what the pins say and the letters are weak evidence.
void add_point_readings(reading_list& list, const mark_evidence& evidence, name_kind kind) {
    list.add_by_pins(stroke::point);
    if (kind != name_kind::maybe_dot || !evidence.each_is_on_pin_of_its_number()) {
        list.add_by_names(stroke::point, 0);
    }
    if (!evidence.each_has_pin_with_strokes()) {
        list.add_by_names(stroke::point, -1);
        list.add_by_names(stroke::point, +1);
    }
}

std::string taken_as_icons(const name_family& family) {
    return fmt::format("{} {}", names_of(family),
                       agreeing(family, "is taken as an icon", "are taken as icons"));
}

/// The advice where the evidence proves that the members are this mark, beside the strokes on their pins.
std::optional<advice> certain_advice(glass_view glass, const name_family& family, stroke mark) {
    reading_list list{glass, family};
    list.add_by_pins(mark);
    if (list.readings().empty()) {
        return std::nullopt;
    }
    const std::string noun = mark == stroke::point ? "point" : "colon";
    const bool from_right = numbering_of(glass) == detail::row_numbering::from_right;
    const char* const direction =
        from_right ? " The pins show that the cells are numbered from the right." : "";
    return advice{family.front().segment->line,
                  fmt::format("{}. {}.{} To read {}", taken_as_icons(family), describe_pins(glass, family),
                              direction,
                              agreeing(family, "it as the " + noun + " beside those strokes",
                                       "them as the " + noun + "s beside those strokes")),
                  {{"", list.readings().front().change}}};
}

/// Completes unsure advice. There is none if the members cannot be marks at all.
std::optional<advice> unsure_advice(glass_view glass, const name_family& family, reading_list& list) {
    if (list.readings().empty()) {
        return std::nullopt;
    }
    list.add_one_by_one();
    list.add_as_icons();
    return advice{family.front().segment->line,
                  fmt::format("{}, but it is unsure what {}. {}", taken_as_icons(family),
                              agreeing(family, "it is", "they are"), describe_pins(glass, family)),
                  list.readings(), how_to_tell_gap(glass, family.back())};
}

std::optional<advice> on_icons_like_points(glass_view glass, const name_family& family, name_kind kind) {
    if (kind == name_kind::maybe_dot && has_any(glass.map, stroke::point)) {
        return std::nullopt; // the glass has another name for its points
    }
    const mark_evidence evidence{glass, family};
    const bool may_be_colons = kind != name_kind::point && evidence.may_be_colons();
    if (kind != name_kind::maybe_dot && !may_be_colons && evidence.proves_points()) {
        if (std::optional<advice> certain = certain_advice(glass, family, stroke::point)) {
            return certain;
        }
    }
    reading_list list{glass, family};
    add_point_readings(list, evidence, kind);
    if (may_be_colons) {
        list.add_as_clock_colons();
    }
    return unsure_advice(glass, family, list);
}

std::optional<advice> on_icons_like_colons(glass_view glass, const name_family& family, name_kind kind) {
    if (kind == name_kind::colon && mark_evidence{glass, family}.proves_colons()) {
        if (std::optional<advice> certain = certain_advice(glass, family, stroke::colon)) {
            return certain;
        }
    }
    reading_list list{glass, family};
    if (family.front().number_first) {
        list.add_by_names(stroke::colon, 0); // 2: names a cell, as 2A does
    }
    list.add_as_clock_colons();
    list.add_by_pins(stroke::colon);
    list.add_by_names(stroke::colon, 0);
    return unsure_advice(glass, family, list);
}

} // namespace

std::vector<advice> on_icons_like_marks(glass_view glass) {
    std::vector<advice> found;
    for (const name_family& family : families_of(glass.map, is_plain_icon)) {
        const name_kind kind = kind_of(family.front());
        if (kind == name_kind::other || !mark_evidence{glass, family}.is_near_digits()) {
            continue;
        }
        const bool like_colons = kind == name_kind::colon || kind == name_kind::maybe_colon;
        const std::optional<advice> made = like_colons ? on_icons_like_colons(glass, family, kind)
                                                       : on_icons_like_points(glass, family, kind);
        if (made) {
            found.push_back(*made);
        }
    }
    return found;
}

advice on_strokes_like_points(glass_view glass, const name_family& strokes) {
    reading_list list{glass, strokes};
    add_point_readings(list, mark_evidence{glass, strokes}, name_kind::maybe_dot);
    list.add_one_by_one();
    list.add_as_icons();
    return {strokes.front().segment->line,
            fmt::format("{} {} the only diagonal or upright of a cell, so it is unsure what {}. {}",
                        names_of(strokes), agreeing(strokes, "is taken as", "are each taken as"),
                        agreeing(strokes, "it is", "they are"), describe_pins(glass, strokes)),
            list.readings(), how_to_tell_gap(glass, strokes.back())};
}

} // namespace segframe::tool::advising
