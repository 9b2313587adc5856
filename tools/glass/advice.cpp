#include "advice.hpp"

#include <map>
#include <set>

#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

using detail::glass_map;
using detail::glass_segment;

/// A name with one number in it, such as DOT3.
struct numbered_name {
    const glass_segment* segment = nullptr;
    std::string name;
    std::string pattern; ///< DOT{n}
    std::string letters; ///< DOT: in capitals, without signs that only separate
    unsigned number = 0;
    bool number_first = false;
};

std::optional<numbered_name> numbered(const glass_map& map, const glass_segment& each) {
    const detail::slice bare = detail::without_single_quotes(map.name_of(each));
    const std::string name{bare.data, bare.size};
    const size_t start = name.find_first_of("0123456789");
    if (start == std::string::npos || contains(name, "{")) {
        return std::nullopt;
    }
    const size_t end = std::min(name.find_first_not_of("0123456789", start), name.size());
    const std::string letters = upper(name.substr(0, start) + name.substr(end));
    return numbered_name{&each,
                         name,
                         name.substr(0, start) + "{n}" + name.substr(end),
                         fmt::format("{}", fmt::join(split(letters, "_- ,/&"), "")),
                         number_in(name.substr(start, end - start)).value_or(detail::not_a_number),
                         start == 0};
}

std::string replaced(std::string_view text, std::string_view signs, std::string_view before,
                     std::string_view after) {
    std::string result;
    for (const char each : text) {
        result +=
            contains(signs, {&each, 1}) ? fmt::format("{}{}{}", before, each, after) : std::string{each};
    }
    return result;
}

advice with_rule(advice made, std::string_view name, std::string_view meaning) {
    made.in_cpp += fmt::format(R"(.read("{}", "{}"))", replaced(name, "\"\\", "\\", ""), meaning);
    made.on_command_line += fmt::format("{}--read '{}={}'", made.on_command_line.empty() ? "" : " ",
                                        replaced(name, "'", "'\\", "'"), meaning);
    return made;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

class adviser {
  public:
    explicit adviser(const glass_file& glass) : map_{glass.map()}, source_{glass.source()} {
        for (size_t cell = 0; cell <= detail::last_cell; ++cell) {
            if (map_.has_cell(cell)) {
                cells_.push_back(cell);
            }
        }
        for (const glass_segment& each : map_.segments) {
            if (each.strokes == stroke::point) {
                points_.push_back(&each);
            } else if (const auto icon = numbered(map_, each);
                       icon && each.strokes == stroke::none && !each.explicit_name) {
                icons_[upper(icon->pattern)].push_back(*icon);
            }
        }
    }

    std::vector<advice> on_table() {
        if (map_.first_note != 0) {
            found_.push_back(
                {map_.first_note, "this line is inside the table, but was passed over as a note"});
        }
        const bool lettered = look_for_lettering();
        look_for_strokes_as_icons();
        for (const auto& [pattern, icons] : icons_) {
            look_at_icons(icons, lettered);
        }
        if (!lettered) {
            look_for_odd_cells();
        }
        look_at_points();
        return found_;
    }

    /// A rule that moves every point by one cell, in the direction given.
    advice moving_points(std::string words, std::string_view meaning) const {
        advice made{points_.front()->line, std::move(words)};
        std::set<std::string> patterns;
        for (const glass_segment* each : points_) {
            const auto point = numbered(map_, *each);
            if (point && !each->explicit_name && patterns.insert(upper(point->pattern)).second) {
                made = with_rule(made, point->pattern, meaning);
            }
        }
        return made;
    }

  private:
    bool has(size_t cell, stroke wanted) const { return map_.find_stroke(cell, source_.turn(wanted)) != 0; }

    const numbered_name* stray_stroke(char letter) const {
        const auto icons = icons_.find(std::string{"{N}"} + letter);
        const bool stray =
            icons != icons_.end() &&
            detail::cell_of_stray_stroke(map_, *icons->second[0].segment) != detail::not_a_number;
        return stray ? icons->second.data() : nullptr;
    }

    bool look_for_lettering() {
        const numbered_name* const letter_i = stray_stroke('I');
        const bool fits =
            letter_i != nullptr && has(letter_i->number, stroke::n) && has(letter_i->number, stroke::k);
        if (fits) {
            found_.push_back({letter_i->segment->line,
                              letter_i->name + " is taken as an icon, so characters will show wrong. It "
                                               "looks like the VIM-878's lettering",
                              ".lettering(sf::lettering::vim878())", "--lettering vim878"});
        }
        return fits;
    }

    /// Whole digits named as A1 to G1, or in single quotes.
    void look_for_strokes_as_icons() {
        std::vector<const numbered_name*> strokes;
        std::set<std::string> letters;
        for (const auto& [pattern, icons] : icons_) {
            if (icons[0].letters.size() == 1 && source_.letters[icons[0].letters[0]] != stroke::none) {
                strokes.push_back(icons.data());
                letters.insert(icons[0].letters);
            }
        }
        if (letters.size() < 6 || *letters.begin() != "A") {
            return;
        }
        advice made{strokes[0]->segment->line,
                    strokes[0]->name + " and its like are taken as icons, but look like strokes"};
        for (const numbered_name* each : strokes) {
            made = with_rule(made, each->pattern, "{n}" + each->letters);
        }
        digits_are_icons_ = true;
        found_.push_back(made);
    }

    void look_at_icons(const std::vector<numbered_name>& icons, bool lettered) {
        const numbered_name& first = icons.front();
        const auto near = std::find_if(icons.begin(), icons.end(), [this](const numbered_name& each) {
            return digits_are_icons_ || map_.has_cell(each.number);
        });
        const advice made{first.segment->line, first.name + " is taken as an icon, but looks like "};
        const auto add = [&](std::string_view what, std::string_view name, std::string_view meaning) {
            found_.push_back(with_rule(made, name, meaning));
            found_.back().words += what;
        };
        if (const std::string tie = tie_of(first); !tie.empty()) {
            add("strokes on one electrode, as in a half digit", first.name, tie);
        } else if (near == icons.end()) {
            return;
        } else if (is_one_of(first.letters, {"P", ".", "DOT", "DP", "PT", "POINT", "DEC"})) {
            if (!has(near->number, stroke::point)) {
                const bool leads = !cells_.empty() && icons.size() > 1 && leading(numbers_of(icons));
                add("a point", first.pattern, leads ? "{n-1}DP" : "{n}DP");
            }
        } else if (is_one_of(first.letters, {"COL", ":", "COLON", "CL", "CN"})) {
            // COL1 and COL2 count the colons of a clock, where 2: names a cell.
            for (const numbered_name& each : icons) {
                const bool counted = !first.number_first && map_.has_cell(each.number * 2 + 1);
                const unsigned cell = counted ? each.number * 2 : each.number;
                found_.push_back(with_rule(
                    {each.segment->line,
                     fmt::format("{} is taken as an icon, but looks like a colon, probably after cell {}",
                                 each.name, cell)},
                    each.name, fmt::format("{}COL", cell)));
            }
        } else if (!lettered && detail::cell_of_stray_stroke(map_, *near->segment) != detail::not_a_number) {
            found_.push_back(made);
            found_.back().words +=
                "a stroke, so characters may show wrong. No known lettering fits: give each letter its "
                "standard "
                "stroke, as in --lettering i=J or .lettering(sf::lettering{}.letter('I', sf::stroke::j))";
        }
    }

    /// "1B+1C" for 1BC.
    std::string tie_of(const numbered_name& icon) const {
        const std::string& letters = icon.letters;
        const bool near_cells = !cells_.empty() && icon.number <= cells_.back() + 1;
        if (!icon.number_first || !near_cells || letters.size() < 2 ||
            letters.find_first_not_of("ABCDEFG") != std::string::npos ||
            std::set<char>(letters.begin(), letters.end()).size() != letters.size() ||
            detail::overlaps(map_.strokes_of(icon.number), source_.turn(strokes(letters.c_str())))) {
            return "";
        }
        return replaced(letters, "ABCDEFG", fmt::format("+{}", icon.number), "").substr(1);
    }

    static std::set<size_t> numbers_of(const std::vector<numbered_name>& names) {
        std::set<size_t> numbers;
        std::transform(names.begin(), names.end(), std::inserter(numbers, numbers.end()),
                       [](const numbered_name& each) { return each.number; });
        return numbers;
    }

    bool leading(const std::set<size_t>& cells) const {
        return cells.count(cells_.front()) == 0 && cells.count(cells_.back()) != 0;
    }

    void look_for_odd_cells() {
        std::map<stroke, std::vector<numbered_name>> lone;
        std::vector<size_t> others;
        for (const size_t cell : cells_) {
            if (!detail::is_odd_cell(map_.strokes_of(cell))) {
                continue;
            }
            const stroke beyond_seven = map_.strokes_of(cell) & (detail::diagonals | stroke::j | stroke::m);
            const detail::link extra = map_.find_stroke(cell, beyond_seven);
            const auto name = extra == 0 ? std::nullopt : numbered(map_, map_.at(extra));
            if (name && map_.at(extra).strokes == beyond_seven && !has(cell, stroke::point)) {
                lone[beyond_seven].push_back(*name);
            } else {
                others.push_back(cell);
            }
        }
        for (const auto& [extra, names] : lone) {
            found_.push_back(with_rule(
                {names[0].segment->line,
                 names[0].name +
                     " is taken as the only diagonal or upright of its cell, but looks like a point"},
                names[0].pattern, leading(numbers_of(names)) ? "{n-1}DP" : "{n}DP"));
        }
        if (!others.empty()) {
            found_.push_back(
                {map_.at(map_.cells[others[0]]).line,
                 fmt::format("the strokes of cell {} make no known kind of cell: check the lettering",
                             fmt::join(others, ", "))});
        }
    }

    /// Whether each point is on the pin of this stroke, in the cell that many further on.
    bool points_lie_beside(stroke wanted, size_t further) const {
        return points_.size() > 1 && !map_.by_bit &&
               std::all_of(points_.begin(), points_.end(), [&](const glass_segment* point) {
                   const detail::link found = map_.find_stroke(point->cell + further, wanted);
                   return found != 0 && map_.at(found).pin_index == point->pin_index;
               });
    }

    void look_at_points() {
        if (points_.empty() || points_.front()->explicit_name) {
            return;
        }
        if (detail::points_warning(map_, source_, {cells_.front(), cells_.front() + 1})) {
            found_.push_back(moving_points(
                "the last cell has a point and the first has none. Either each point lies left of its "
                "digit, and 12.34 would show as 1.234; or the cells are numbered from the right, and the "
                "field runs from the last. For the first",
                "{n-1}DP"));
        } else if (points_lie_beside(stroke::b, 1) && points_lie_beside(stroke::c, 1)) {
            found_.push_back(moving_points(
                "each point shares a pin with the right side of the next cell. If the cells are "
                "numbered from the right, 12.34 would show as 1.234",
                "{n+1}DP"));
        }
    }

    const glass_map& map_;
    const detail::glass_source& source_;
    std::vector<size_t> cells_;
    std::vector<const glass_segment*> points_;
    std::map<std::string, std::vector<numbered_name>> icons_;
    std::vector<advice> found_;
    bool digits_are_icons_ = false;
};

} // namespace

std::vector<advice> advice_on(const glass_file& glass) {
    return glass.source().as_written ? std::vector<advice>{} : adviser{glass}.on_table();
}

std::vector<advice> advice_on(const glass_file& glass, detail::cell_run field) {
    if (!detail::points_warning(glass.map(), glass.source(), field)) {
        return {};
    }
    return {adviser{glass}.moving_points(
        fmt::format(
            "read as cells {}-{}, the points seem to lie before their digits, so 12.34 would show as 1.234",
            field.first, field.last),
        field.first < field.last ? "{n-1}DP" : "{n+1}DP")};
}

void print_advice(const glass_file& glass, const std::vector<advice>& found) {
    const auto print = [](const std::string& line) { fmt::print(stderr, "{}\n", detail::printable(line)); };
    for (const advice& each : found) {
        print(fmt::format("{}:{}: warning: {}{}", glass.name(), each.line, each.words,
                          each.in_cpp.empty() ? "" : ", add:"));
        if (!each.in_cpp.empty()) {
            print("    " + each.in_cpp);
            print("    " + each.on_command_line);
        }
    }
    if (!found.empty()) {
        print("If the table is right as it stands, add .as_written() or --as-written.");
    }
}

} // namespace segframe::tool
