#include "advice_gaps.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace segframe::tool::advising {
namespace {

/// The names of the strokes that are on the pin of `segment`, in the order of the alphabet.
std::vector<std::string> strokes_beside(glass_view glass, const detail::glass_segment& segment) {
    std::vector<std::string> names;
    for (const detail::glass_segment& each : glass.map.segments) {
        if (&each != &segment && each.pin_index == segment.pin_index &&
            detail::overlaps(each.strokes, detail::character_strokes)) {
            names.push_back(take_name_apart(glass.map, each).name);
        }
    }
    std::sort(names.begin(), names.end());
    return names;
}

} // namespace

digit_row::digit_row(glass_view glass, detail::row_numbering numbering)
    : glass_{glass}, direction_{0, detail::last_cell} {
    if (numbering == detail::row_numbering::from_right) {
        std::swap(direction_.first, direction_.last);
    }
}

bool digit_row::has_digit(size_t cell) const {
    return detail::overlaps(glass_.map.strokes_of(cell), detail::character_strokes);
}

std::vector<size_t> digit_row::digits() const {
    std::vector<size_t> cells;
    for (size_t index = 0; index < direction_.size(); ++index) {
        if (has_digit(direction_[index])) {
            cells.push_back(direction_[index]);
        }
    }
    return cells;
}

size_t digit_row::digits_after(size_t cell) const {
    size_t count = 0;
    for (size_t each = next(cell); has_digit(each); each = next(each)) {
        ++count;
    }
    return count;
}

std::vector<size_t> digit_row::clock_gaps() const {
    std::vector<size_t> gaps;
    for (const size_t cell : digits()) {
        if (const size_t following = digits_after(cell); following != 0 && following % 2 == 0) {
            gaps.push_back(cell);
        }
    }
    return gaps;
}

std::vector<gap> digit_row::gaps_by_pin(const detail::glass_segment& segment) const {
    const detail::pin_evidence pins{glass_.map, glass_.source.turn};
    std::vector<gap> gaps;
    for (const size_t cell : digits()) {
        const detail::cell_sides sides = pins.sides(segment, cell);
        if (sides.left) {
            gaps.push_back(before(cell));
        }
        if (sides.right) {
            gaps.push_back(after(cell));
        }
    }
    gaps.erase(std::unique(gaps.begin(), gaps.end()), gaps.end());
    return gaps;
}

gap digit_row::of_number(size_t number) const {
    return after(glass_.source.turn.sideways ? number + 1 : number);
}

detail::row_numbering likely_numbering(glass_view glass) {
    if (const detail::row_numbering told = numbering_of(glass); told != detail::row_numbering::unknown) {
        return told;
    }
    return glass.source.turn.sideways ? detail::row_numbering::from_right : detail::row_numbering::from_left;
}

std::string describe_pins(glass_view glass, const name_family& family) {
    if (glass.map.by_bit) {
        return "A list of display bits does not show which segments share a pin";
    }
    constexpr size_t most_described = 3;
    std::vector<std::string> clauses;
    for (size_t index = 0; index < std::min(family.size(), most_described); ++index) {
        const std::vector<std::string> strokes = strokes_beside(glass, *family[index].segment);
        clauses.push_back(fmt::format("{} {}with {}", family[index].name, index == 0 ? "shares a pin " : "",
                                      strokes.empty() ? "no stroke" : listed(strokes)));
    }
    return fmt::format("{}", fmt::join(clauses, "; "));
}

} // namespace segframe::tool::advising
