// The evidence that a segment, which is not read as a point or a colon, is one.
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
#pragma once

#include "advice_gaps.hpp"

namespace segframe::tool::advising {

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

    /// True if the pins put each member between two digits, and one way of numbering explains their names.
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

    /// The same for colons. They are often led far from their gap, so they must also lie where a clock has
    /// them.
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
        constexpr size_t most_colons = 2; // as in 12:34:56
        const size_t colons = row_.clock_gaps().size();
        const bool may_be_pairs_of_dots =
            family_.size() % 2 == 0 && family_.size() / 2 <= std::min(colons, most_colons);
        const bool may_be_whole = family_.size() <= colons && each_member([this](size_t index) {
                                      return !lies_before_last_digit(index);
                                  });
        return may_be_pairs_of_dots || may_be_whole;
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

    /// True if the pin of a member puts it before the last digit of a row, where no clock has a colon.
    bool lies_before_last_digit(size_t index) const {
        const gap place = allowed_[index].size() == 1 ? allowed_[index].front() : std::nullopt;
        return place && row_.digits_after(*place) == 1;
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

} // namespace segframe::tool::advising
