// Names that differ only in a number, such as DOT1, DOT2 and DOT3. Advice treats them together.
#pragma once

#include <functional>
#include <optional>

#include "advice_change.hpp"

namespace segframe::tool::advising {

/// A segment, with its name taken apart.
struct named_segment {
    const detail::glass_segment* segment = nullptr;
    std::string name;               ///< DOT3, without single quotes
    std::string pattern;            ///< DOT{n}; the name itself if it has no number
    std::string letters;            ///< DOT: in capitals, without the number and signs that only separate
    std::optional<unsigned> number; ///< the first number in the name
    bool number_first = false;
};

/// Segments that have the same pattern, by rising number. It is never empty.
using name_family = std::vector<named_segment>;

named_segment take_name_apart(const detail::glass_map& map, const detail::glass_segment& segment);

/// The families of the segments for which `wanted` is true. Names that no rule can spell are left out.
std::vector<name_family> families_of(const detail::glass_map& map,
                                     const std::function<bool(const detail::glass_segment&)>& wanted);

/// True for an icon that is neither in brackets nor from a rule, so that it may be something else.
inline bool is_plain_icon(const detail::glass_segment& segment) {
    return segment.is_icon() && !segment.explicit_name;
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// "A", "A and B", or "A, B and C".
std::string listed(const std::vector<std::string>& items);

/// The names as a list in words. A long family is "P1 to P9".
std::string names_of(const name_family& family);

/// The words for one member, or those for several, to agree with the family.
inline std::string_view agreeing(const name_family& family, std::string_view one, std::string_view several) {
    return family.size() == 1 ? one : several;
}

} // namespace segframe::tool::advising
