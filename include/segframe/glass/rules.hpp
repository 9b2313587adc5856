// Rules that say what a table's names mean: `P{n}` is `{n}DP`.
#pragma once

#include "../layout/layout_check.hpp"
#include "slice.hpp"

namespace segframe::detail {

struct rule_result {
    static constexpr size_t longest = 64;

    char text[longest]{};
    size_t size = 0;
    bool below_zero = false;

    constexpr slice name() const { return {text, size}; }

    constexpr void add(char letter) {
        text[smaller(size, longest - 1)] = letter;
        size = smaller(size + 1, longest);
    }

    constexpr void add_number(int number) {
        below_zero = below_zero || number < 0;
        if (number > 9) {
            add_number(number / 10);
        }
        add(static_cast<char>('0' + larger(number, 0) % 10));
    }
};

struct name_rule {
    slice name;
    slice meaning;

    constexpr bool has_number() const { return name.find('{') < name.size; }

    constexpr bool well_formed() const {
        slice left = name;
        while (left.size != 0 && (left.drop("{N}") || *left.data != '{')) {
            left = left.size != 0 && *left.data != '{' ? left.from(1) : left;
        }
        slice right = meaning;
        int step = 0;
        while (right.size != 0 && ((has_number() && take_number_sign(right, step)) || *right.data != '{')) {
            right = right.size != 0 && *right.data != '{' ? right.from(1) : right;
        }
        return name.size != 0 && meaning.size != 0 && left.size == 0 && right.size == 0 &&
               meaning.size < rule_result::longest;
    }

    /// The whole entry, in any letter case. Each {n} is the same number.
    constexpr bool matches(slice entry, unsigned& number) const {
        number = not_a_number;
        for (slice left = name; left.size != 0;) {
            if (*left.data == '{' && left.drop("{N}")) {
                const unsigned found = take_number(entry);
                if (found == not_a_number || (number != not_a_number && number != found)) {
                    return false;
                }
                number = found;
            } else if (entry.size != 0 && to_upper(*entry.data) == to_upper(*left.data)) {
                entry = entry.from(1);
                left = left.from(1);
            } else {
                return false;
            }
        }
        return entry.size == 0;
    }

    constexpr rule_result applied(unsigned number) const {
        rule_result result;
        for (slice right = meaning; right.size != 0;) {
            if (int step = 0; take_number_sign(right, step)) {
                result.add_number(static_cast<int>(number) + step);
            } else {
                result.add(*right.data);
                right = right.from(1);
            }
        }
        return result;
    }

  private:
    static constexpr bool take_number_sign(slice& text, int& step) {
        step = text.drop("{N-1}") ? -1 : text.drop("{N+1}") ? 1 : 0;
        return step != 0 || text.drop("{N}");
    }
};

} // namespace segframe::detail
