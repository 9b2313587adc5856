// Rules that say what a table's names mean: `P{n}` is `{n}DP`.
#pragma once

#include "../layout/layout_check.hpp"
#include "slice.hpp"

namespace segframe::detail {

/// The name that a rule makes of an entry. It keeps at most `longest` bytes: the first ones, and the last one
/// added.
struct rule_result {
    static constexpr size_t longest = 64;

    char text[longest]{};
    size_t size = 0;
    bool below_zero = false; ///< {n-1} gave a negative number

    constexpr slice name() const { return {text, size}; }

    constexpr void add(char letter) {
        if (size < longest) {
            ++size;
        }
        text[size - 1] = letter;
    }

    constexpr void add_number(int number) {
        below_zero = below_zero || number < 0;
        if (number > 9) {
            add_number(number / 10);
        }
        add(static_cast<char>('0' + larger(number, 0) % 10));
    }
};

/// The two sides of `glass_table::read`.
struct name_rule {
    slice name;
    slice meaning;

    constexpr bool has_number() const { return name.find('{') < name.size; }

    /// True if each { in the name starts {n}, and each in the meaning starts {n}, {n-1} or {n+1} for such a
    /// name.
    constexpr bool well_formed() const {
        if (name.size == 0 || meaning.size == 0 || meaning.size >= rule_result::longest) {
            return false;
        }
        for (size_t index = 0; index < name.size; ++index) {
            if (name.data[index] == '{' && !name.from(index).drop("{N}")) {
                return false;
            }
        }
        for (size_t index = 0; index < meaning.size; ++index) {
            slice rest = meaning.from(index);
            if (int step = 0; *rest.data == '{' && !(has_number() && take_placeholder(rest, step))) {
                return false;
            }
        }
        return true;
    }

    /// True if the name fits the whole entry, in any letter case, with the same number for each {n}. Then
    /// `number` is that number, or `not_a_number` if the name has no {n}.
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

    /// The meaning, with `number` for {n}.
    constexpr rule_result applied(unsigned number) const {
        rule_result result;
        for (slice right = meaning; right.size != 0;) {
            if (int step = 0; take_placeholder(right, step)) {
                result.add_number(static_cast<int>(number) + step);
            } else {
                result.add(*right.data);
                right = right.from(1);
            }
        }
        return result;
    }

  private:
    /// Takes a leading {n}, {n-1} or {n+1}, and sets `step` to what it adds. Returns false if there is none.
    static constexpr bool take_placeholder(slice& text, int& step) {
        if (text.drop("{N-1}")) {
            step = -1;
            return true;
        }
        if (text.drop("{N+1}")) {
            step = 1;
            return true;
        }
        step = 0;
        return text.drop("{N}");
    }
};

} // namespace segframe::detail
