// Patterns for the names of dots: `{n}X{x}Y{y}` matches 3X1Y7.
#pragma once

#include "rules.hpp"

namespace segframe::detail {

/// The numbers in the name of a dot, as the table writes them. One that the pattern lacks is 0.
struct dot_numbers {
    unsigned cell = 0;   ///< {n}
    unsigned column = 0; ///< {x}
    unsigned row = 0;    ///< {y}
    unsigned serial = 0; ///< {d}

    /// The number for a letter in braces, given as a capital.
    constexpr unsigned& operator[](char letter) {
        switch (letter) {
        case 'N': return cell;
        case 'X': return column;
        case 'Y': return row;
        default: return serial;
        }
    }
};

struct dot_pattern {
    static constexpr size_t placeholder_size = 3; ///< of {n}

    slice text;

    /// How often the pattern has a placeholder, given in capitals: "{N}".
    constexpr size_t count(const char* placeholder) const {
        size_t found = 0;
        for (size_t start = 0; start < text.size; ++start) {
            found += text.from(start).drop(placeholder) ? 1U : 0U;
        }
        return found;
    }

    constexpr bool has_cell() const { return count("{N}") != 0; }
    constexpr bool has_serial() const { return count("{D}") != 0; }

    /// True if it has {x} and {y}, or {d}; {n} at most once; no other brace; and no two numbers that touch.
    constexpr bool well_formed() const {
        const bool by_column_and_row = count("{X}") == 1 && count("{Y}") == 1 && count("{D}") == 0;
        const bool by_serial = count("{X}") == 0 && count("{Y}") == 0 && count("{D}") == 1;
        const size_t placeholders = count("{N}") + count("{X}") + count("{Y}") + count("{D}");
        const bool other_braces = count("{") != placeholders || count("}") != placeholders;
        return (by_column_and_row || by_serial) && count("{N}") <= 1 && !other_braces && !numbers_touch();
    }

    /// True if the whole name fits a well-formed pattern. Then `numbers` holds its numbers.
    constexpr bool matches(slice name, dot_numbers& numbers) const {
        for (size_t index = 0; index < text.size;) {
            if (name.size == 0) {
                return false;
            }
            if (text.data[index] == '{') {
                if (!is_digit(*name.data)) {
                    return false;
                }
                numbers[to_upper(text.data[index + 1])] = take_number(name, largest_number_read);
                index += placeholder_size;
            } else if (to_upper(*name.data) == to_upper(text.data[index])) {
                name = name.from(1);
                ++index;
            } else if (text.data[index] == '-' && dash_at(name) != 0) {
                name = name.from(dash_at(name));
                ++index;
            } else {
                return false;
            }
        }
        return name.size == 0;
    }

    /// The name that has these numbers.
    constexpr rule_result filled_with(dot_numbers numbers) const {
        rule_result name;
        for (size_t index = 0; index < text.size;) {
            if (text.data[index] == '{') {
                name.add_number(static_cast<int>(numbers[to_upper(text.data[index + 1])]));
                index += placeholder_size;
            } else {
                name.add(text.data[index++]);
            }
        }
        return name;
    }

  private:
    /// In "{x}{y}" or "{x}0", nothing says where the first number ends.
    constexpr bool numbers_touch() const {
        for (size_t index = 1; index < text.size; ++index) {
            const char letter = text.data[index];
            if (text.data[index - 1] == '}' && (letter == '{' || is_digit(letter))) {
                return true;
            }
        }
        return false;
    }
};

} // namespace segframe::detail
