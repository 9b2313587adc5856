// Advice on icons that are the dots of a dot matrix.
//
// 1. Icons whose names differ only in their numbers are grouped: 3X1Y7 has the form #X#Y#.
// 2. Each number in the form is given each role in turn: the cell, the column, the row, or the dot's count.
//    A letter before a number, such as X or Y, fixes its role.
// 3. The range of each number gives the size of the grid. Only sizes that can show a character are kept.
// 4. The table is read again with each such grid. Those with which it has no error are the readings.
#include <map>

#include "../common/counted.hpp"
#include "../common/strings.hpp"
#include "advice_subjects.hpp"

namespace segframe::tool::advising {
namespace {

/// The sizes of character cells, the commonest first.
constexpr detail::dot_extent character_sizes[] = {{5, 7}, {5, 8}, {6, 8}, {6, 7}, {8, 8}, {7, 8}, {7, 7},
                                                  {5, 6}, {5, 5}, {4, 7}, {4, 6}, {4, 5}, {3, 5}};

/// The values that one number of a name takes.
struct number_range {
    unsigned lowest = detail::not_a_number;
    unsigned highest = 0;

    unsigned size() const { return highest - lowest + 1; }
};

/// Icons whose names differ only in their numbers.
struct name_form {
    named_segment first;
    size_t icon_count = 0;
    std::vector<std::string> texts; ///< before the first number, and after each number
    std::vector<number_range> ranges;
};

std::vector<name_form> forms_of(const detail::glass_map& map) {
    std::map<std::vector<std::string>, name_form> by_texts;
    for (const detail::glass_segment& each : map.segments) {
        if (!is_plain_icon(each)) {
            continue;
        }
        std::vector<std::string> texts(1);
        std::vector<unsigned> numbers;
        for (detail::slice rest = detail::without_single_quotes(map.name_of(each)); rest.size != 0;) {
            if (detail::is_digit(*rest.data)) {
                numbers.push_back(detail::take_number(rest, most_glass_segments));
                texts.emplace_back();
            } else {
                texts.back() += detail::to_upper(*rest.data);
                rest = rest.from(1);
            }
        }
        name_form& form = by_texts[texts];
        if (form.icon_count++ == 0) {
            form = {take_name_apart(map, each), 1, texts, std::vector<number_range>(numbers.size())};
        }
        for (size_t index = 0; index < numbers.size(); ++index) {
            form.ranges[index].lowest = std::min(form.ranges[index].lowest, numbers[index]);
            form.ranges[index].highest = std::max(form.ranges[index].highest, numbers[index]);
        }
    }
    std::vector<name_form> forms;
    forms.reserve(by_texts.size());
    for (auto& [texts, form] : by_texts) {
        forms.push_back(std::move(form));
    }
    return forms;
}

/// The role that the letters before a number give it: 'x', 'y', or nothing.
std::optional<char> role_by_letters(std::string_view text) {
    const std::vector<std::string> words = split(text, "_- .,:");
    if (words.empty()) {
        return std::nullopt;
    }
    if (is_one_of(words.back(), {"X", "COL"})) {
        return 'x';
    }
    return is_one_of(words.back(), {"Y", "R", "ROW"}) ? std::optional{'y'} : std::nullopt;
}

/// One way to read a form. `roles` has a letter for each number, as in the braces of a pattern.
class form_with_roles {
  public:
    form_with_roles(const name_form& form, std::string_view roles) : form_{form}, roles_{roles} {}

    bool fits_letters() const {
        if (roles_.size() != form_.ranges.size()) {
            return false;
        }
        for (size_t index = 0; index < roles_.size(); ++index) {
            if (role_by_letters(form_.texts[index]).value_or(roles_[index]) != roles_[index]) {
                return false;
            }
        }
        return true;
    }

    /// True if the letters say which number is the row, so that the dots cannot be in another order.
    bool is_told_by_letters() const { return has('y') && role_by_letters(form_.texts[roles_.find('y')]); }

    bool has(char role) const { return roles_.find(role) != std::string_view::npos; }
    number_range range(char role) const { return form_.ranges[roles_.find(role)]; }

    std::string pattern() const {
        std::string text = form_.texts.front();
        for (size_t index = 0; index < roles_.size(); ++index) {
            text += fmt::format("{{{}}}{}", roles_[index], form_.texts[index + 1]);
        }
        return text;
    }

    /// How many cells of this size the numbers make; 0 if they do not fit it.
    unsigned cell_count(detail::dot_extent size) const {
        const unsigned along = has('d') ? range('d').size() : range('x').size();
        const unsigned per_cell = has('d') ? size.columns * size.rows : size.columns;
        if (along % per_cell != 0 || (has('y') && range('y').size() != size.rows)) {
            return 0;
        }
        if (has('n')) {
            return along == per_cell ? range('n').size() : 0;
        }
        return along / per_cell;
    }

  private:
    const name_form& form_;
    std::string_view roles_;
};

unsigned highest_cell(const detail::glass_map& map) {
    unsigned cell = detail::last_cell;
    while (cell != 0 && !map.has_cell(cell)) {
        --cell;
    }
    return cell;
}

/// The grid with which the table parses, if there is one. Its cells keep their numbers where they can, and
/// otherwise follow the other cells of the glass.
std::optional<grid_text> grid_that_parses(glass_view glass, const form_with_roles& read,
                                          detail::dot_extent size) {
    const auto parses = [glass](const grid_text& grid) {
        glass_change change;
        change.grids.push_back(grid);
        return trial_glass{glass.source, change}.parses();
    };
    grid_text grid{size.columns, size.rows, read.pattern()};
    if (read.has('n') && parses(grid)) {
        return grid;
    }
    grid.first_cell = std::max(highest_cell(glass.map), read.has('n') ? read.range('n').highest : 0) + 1;
    grid.last_cell = grid.first_cell + read.cell_count(size) - 1;
    return parses(grid) ? std::optional{grid} : std::nullopt;
}

/// A run of names with one number is usually a bar, so it counts only as several cells of a common size.
bool is_likely_grid(const form_with_roles& read, detail::dot_extent size) {
    const bool is_one_run = read.has('d') && !read.has('n');
    if (is_one_run) {
        return size.columns == 5 && size.rows >= 7 && read.cell_count(size) > 1;
    }
    return read.cell_count(size) != 0;
}

std::optional<advice> on_form(glass_view glass, const name_form& form) {
    constexpr size_t most_readings = 3;
    std::vector<table_reading> readings;
    bool told_by_letters = false;
    for (const detail::dot_extent size : character_sizes) {
        for (const char* roles : {"nxy", "nyx", "xyn", "yxn", "nd", "dn", "xy", "yx", "d"}) {
            const form_with_roles read{form, roles};
            if (readings.size() == most_readings || !read.fits_letters() || !is_likely_grid(read, size)) {
                continue;
            }
            if (const std::optional<grid_text> grid = grid_that_parses(glass, read, size)) {
                readings.push_back({fmt::format("If they are {} of {} by {} dots, named {}",
                                                counted(read.cell_count(size), "cell"), size.columns,
                                                size.rows, grid->pattern)});
                readings.back().change.grids.push_back(*grid);
                told_by_letters = read.is_told_by_letters();
            }
        }
    }
    if (readings.empty()) {
        return std::nullopt;
    }
    const std::string words = fmt::format("{} and {} like it are taken as icons, but look like a dot matrix",
                                          form.first.name, counted(form.icon_count - 1, "name"));
    if (readings.size() == 1 && told_by_letters) {
        return advice{form.first.segment->line, words + ". To print in it", {{"", readings.front().change}}};
    }
    return advice{form.first.segment->line, words + ". It is unsure how its dots are arranged", readings,
                  "look at the drawing of the glass. In a pattern, {n} is the cell, {x} the column from the "
                  "left, {y} the row from the top, and {d} counts the dots row by row."};
}

} // namespace

std::vector<advice> on_icons_like_dots(glass_view glass) {
    std::vector<advice> found;
    for (const name_form& form : forms_of(glass.map)) {
        if (const std::optional<advice> made = on_form(glass, form)) {
            found.push_back(*made);
        }
    }
    return found;
}

} // namespace segframe::tool::advising
