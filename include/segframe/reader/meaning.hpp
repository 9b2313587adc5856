// What an entry means, once the user's rules, dot grids and lettering are applied to it.
#pragma once

#include "../glass/glass_map.hpp"

namespace segframe::detail {

/// The ways of reading a table, in the order in which they are tried. glass_parser.hpp explains them.
enum class table_shape : uint8_t { format1, published, repaired };

/// Where the meaning of an entry came from.
enum class entry_origin : uint8_t {
    table,
    brackets,
    rule,
    renaming ///< a rule that gives the segment a new name
};

/// What an entry says before any rule.
constexpr entry plain_entry_of(slice text, const lettering& letters, table_shape shape) {
    return shape == table_shape::format1 ? entry_of(text, letters) : published_entry_of(text, letters);
}

constexpr bool names_a_dot(slice name, const glass_source& source) {
    for (size_t index = 0; index < source.grids.size; ++index) {
        const grid_source& grid = source.grids.items[index];
        if (dot_numbers numbers; grid.has_pattern && grid.pattern.matches(name, numbers)) {
            return true;
        }
    }
    return false;
}

struct entry_meaning {
    entry says;
    entry_origin origin = entry_origin::table;
};

/// The meaning of an entry that no rule matches.
constexpr entry_meaning meaning_without_rule(slice text, const glass_source& source, table_shape shape) {
    if (source.grids.size != 0 && names_a_dot(without_single_quotes(text), source)) {
        return {{entry_kind::dot, 0, stroke::unknown, without_single_quotes(text)}};
    }
    const entry found = plain_entry_of(text, source.letters, shape);
    if (found.kind == entry_kind::icon && *text.data == '[') {
        return {found, entry_origin::brackets};
    }
    return {found};
}

/// The meaning of the entry `name`, which a rule has turned into `result`. A new name points into `result`.
constexpr entry_meaning meaning_by_rule(slice name, const rule_result& result, const glass_source& source) {
    if (result.below_zero) {
        return {{entry_kind::icon, 0, stroke::none, name}, entry_origin::rule}; // no glass has a cell -1
    }
    if (names_a_dot(result.name(), source)) {
        return {{entry_kind::dot, 0, stroke::unknown, result.name()}, entry_origin::renaming};
    }
    entry found = entry_of(result.name(), source.letters);
    if (found.kind == entry_kind::icon || found.kind == entry_kind::bad_tie) {
        found = entry_of(result.name(), standard_lettering);
    }
    if (found.kind == entry_kind::icon) {
        return {found, entry_origin::renaming};
    }
    found.name = name;
    return {found, entry_origin::rule};
}

/// Finds the rule for each entry, and remembers which rules have matched one.
class rule_finder {
  public:
    struct match {
        const name_rule* rule = nullptr;
        unsigned number = not_a_number; ///< what {n} stands for
    };

    /// The first rule that matches, except that a rule for one name goes before a rule with {n}.
    constexpr match find(slice name, const glass_source& source) {
        match chosen;
        for (size_t index = 0; index < source.rules.size; ++index) {
            unsigned number = 0;
            if (!source.rules.items[index].matches(name, number)) {
                continue;
            }
            matched_ |= uint32_t{1} << index;
            const bool more_exact = chosen.number != not_a_number && number == not_a_number;
            if (chosen.rule == nullptr || more_exact) {
                chosen = {&source.rules.items[index], number};
            }
        }
        return chosen;
    }

    constexpr bool has_matched(size_t index) const { return (matched_ >> index & 1) != 0; }

  private:
    uint32_t matched_ = 0; ///< a bit for each rule
};

} // namespace segframe::detail
