// Decides whether a field can show every magnitude in a range, without trying them all.
//
// Values with the same number of digits use the same cells in the same way, and each cell looks only at its
// own digit. So it is enough to try every digit in every place where the range has it. Places count from 0,
// at the last digit.
//
// 1. Split the range by the number of digits.
// 2. In each part, find for each place and digit a value that has the digit there. A value such as 777 serves
//    many places at once, so a part needs about ten values.
// 3. Print those values.
#pragma once

#include "../support/traits.hpp"

namespace segframe::detail {

/// How a count is written as digits.
struct numeral_system {
    unsigned base = 10;
    unsigned pairs = 0; ///< how many parts of a clock count to 60: the minutes, or the minutes and seconds

    /// How many different digits this place can have.
    constexpr unsigned radix(unsigned place) const {
        const bool is_tens_of_a_pair = place < 2 * pairs && place % 2 == 1;
        return is_tens_of_a_pair ? 6 : base;
    }
};

/// Takes the steps at the top of this file. `Shows` is called with a magnitude, and returns whether it can be
/// shown.
template <class Shows> class digit_trials {
  public:
    constexpr digit_trials(numeral_system system, Shows shows) : system_{system}, shows_{shows} {}

    /// True if every magnitude from `low` to `high` can be shown.
    constexpr bool all_shown(uint64_t low, uint64_t high) {
        weights_[0] = 1;
        for (unsigned top = 0;; ++top) {
            const bool is_last = weights_[top] > high / system_.radix(top);
            // The part of the range whose highest digit is in place `top`.
            const uint64_t smallest = top == 0 ? 0 : weights_[top];
            const uint64_t end = is_last ? high : weights_[top] * system_.radix(top) - 1;
            if (low <= end && !all_shown_with(top, larger(low, smallest), end)) {
                return false;
            }
            if (is_last) {
                return true;
            }
            weights_[top + 1] = end + 1;
        }
    }

  private:
    static constexpr unsigned most_places = 22;

    constexpr unsigned digit_of(uint64_t value, unsigned place) const {
        return static_cast<unsigned>(value / weights_[place] % system_.radix(place));
    }

    /// True if every magnitude from `low` to `high` can be shown. All of them have their highest digit in
    /// place `top`.
    constexpr bool all_shown_with(unsigned top, uint64_t low, uint64_t high) {
        uint32_t tried[most_places]{}; // for each place, a bit for each digit that has been shown there
        for (unsigned place = top + 1; place-- != 0;) {
            for (unsigned digit = 0; digit < system_.radix(place); ++digit) {
                uint64_t value = 0;
                if ((tried[place] >> digit & 1) != 0 || !find_value(place, digit, low, high, value)) {
                    continue;
                }
                if (!shows_(value)) {
                    return false;
                }
                for (unsigned each = 0; each <= top; ++each) {
                    tried[each] |= uint32_t{1} << digit_of(value, each);
                }
            }
        }
        return true;
    }

    /// Finds a value from `low` to `high` that has this digit in this place. It repeats the digit in the
    /// lower places if it can.
    constexpr bool find_value(unsigned place, unsigned digit, uint64_t low, uint64_t high,
                              uint64_t& value) const {
        const uint64_t weight = weights_[place];
        const unsigned steps_up =
            (digit + system_.radix(place) - digit_of(low, place)) % system_.radix(place);
        if (steps_up > high / weight - low / weight) {
            return false;
        }
        const uint64_t start = (low / weight + steps_up) * weight;
        uint64_t repeated = 0;
        for (unsigned lower = 0; lower < place; ++lower) {
            repeated += smaller(digit, system_.radix(lower) - 1) * weights_[lower];
        }
        value = larger(low, start + smaller(repeated, high - start));
        return true;
    }

    numeral_system system_;
    Shows shows_;
    uint64_t weights_[most_places]{}; ///< what a 1 in each place is worth
};

} // namespace segframe::detail
