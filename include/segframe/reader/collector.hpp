// Builds the map from a table's entries, whatever shape they came in, and keeps the problems of one reading.
#pragma once

#include "meaning.hpp"
#include "named_problem.hpp"
#include "row.hpp"

namespace segframe::detail {

/// The position of an entry in the table, and the pin and common that this position gives it.
struct entry_site {
    unsigned line = 0;
    size_t column = 0; ///< from 1
    size_t pin_index = 0;
    unsigned common = 0; ///< as the table numbers it; in a list by display bit, the D number
};

struct header_site {
    heading holds = heading::unknown;
    unsigned line = 0;
};

/// It keeps the first `Capacity` errors, and counts them all.
template <size_t Capacity> class glass_collector {
  public:
    glass_map map;
    list<named_problem, Capacity> errors;
    size_t error_count = 0;
    size_t note_count = 0;       ///< lines inside the table that were passed over
    bool lost_a_column = false;  ///< it passed over a column that may hold segments
    bool pin_row_chosen = false; ///< the pins come from the row that `pin_column` names
    header_site first_header;
    bool stopped = false; ///< after an error that makes it useless to read on

    /// The source must outlive the collector.
    constexpr glass_collector(const glass_source& source, table_shape shape)
        : source_{&source}, shape_{shape} {
        map.text = source.text;
    }

    constexpr const glass_source& source() const { return *source_; }
    constexpr table_shape shape() const { return shape_; }

    /// `name` is the entry, rule or pattern that the error is about.
    constexpr void add_error(const problem& found, slice name = {}) {
        stopped = stopped || found.cause == fault::glass_too_large || found.cause == fault::glass_binary;
        errors.add({found, short_name{name}});
        ++error_count;
    }

    /// Adds a warning, whose first number must be its line. The last slot of the list gets
    /// `glass_more_warnings` instead, which gives the line from which warnings are left out.
    constexpr void add_warning(const problem& found) {
        const bool is_last = map.warnings.size + 1 == map.warnings.capacity;
        map.warnings.add(is_last ? problem{fault::glass_more_warnings, found.place[0]} : found);
    }

    constexpr void add_note(unsigned line) {
        ++note_count;
        add_warning({fault::glass_line_passed_over, line});
    }

    constexpr void add_header(heading holds, unsigned line) {
        if (first_header.line == 0) {
            first_header = {holds, line};
        }
    }

    /// The index of a pin in the map. It adds the pin if it is new.
    constexpr size_t find_pin(pin_label label, unsigned line) {
        uint8_t& known = pin_slots_[label.of_chip ? 1 : 0][label.number % pin_slot_count];
        // Two labels share a slot only if one is far out of range. So for a valid table, this loop ends at
        // its first step.
        for (size_t index = known == 0 ? map.pins.size : known - 1U; index < map.pins.size; ++index) {
            if (map.pins.items[index].label == label.number &&
                map.pins.items[index].of_chip == label.of_chip) {
                return index;
            }
        }
        if (!map.pins.add(
                {static_cast<uint16_t>(label.number), 0, static_cast<uint16_t>(line), label.of_chip})) {
            add_error({fault::glass_too_large, line});
            return 0;
        }
        if (known == 0) {
            known = static_cast<uint8_t>(map.pins.size);
        }
        return map.pins.size - 1;
    }

    /// What an entry says before any rule.
    constexpr entry plain_entry(slice text) const { return plain_entry_of(text, source_->letters, shape_); }

    /// Adds one entry of the table to the map.
    constexpr void take(slice text, const entry_site& site) {
        has_common_0_ = has_common_0_ || (site.common == 0 && !map.by_bit);
        if (stopped) {
            return;
        }
        const slice name = without_single_quotes(text);
        if (const rule_finder::match found = rules_.find(name, *source_); found.rule != nullptr) {
            const rule_result result = found.rule->applied(found.number);
            take_meaning(meaning_by_rule(name, result, *source_), site);
        } else {
            take_meaning(meaning_without_rule(text, *source_, shape_), site);
        }
    }

    /// Call it once every row is in. It numbers the commons from 1, and gives each moved mark its cell.
    constexpr void finish() {
        for (size_t index = 0; index < map.segments.size; ++index) {
            glass_segment& each = map.segments.items[index];
            each.common = static_cast<uint16_t>(each.common + (has_common_0_ ? 1 : 0));
            if (each.next == moved_mark) {
                settle_mark(index);
            }
        }
    }

    /// Reports the first rule that matched no entry. After another error, its entry may just have been lost.
    constexpr void check_rules() {
        for (size_t index = 0; index < source_->rules.size && error_count == 0; ++index) {
            if (!rules_.has_matched(index)) {
                add_error({fault::glass_rule_unused, index + 1}, source_->rules[index].name);
            }
        }
    }

  private:
    static constexpr size_t pin_slot_count = 400;
    /// A special value of `glass_segment::next`. It flags a point or colon whose cell came from a rule,
    /// `mirrored` or `upside_down`. `finish` checks whether the glass has that cell.
    static constexpr link moved_mark = 0xFFFF;

    constexpr void take_meaning(const entry_meaning& found, const entry_site& site) {
        const entry& says = found.says;
        if (says.kind == entry_kind::nothing) {
            return;
        }
        if (says.kind == entry_kind::common_pin) {
            map.pins[site.pin_index].is_common = true;
        } else if (says.kind == entry_kind::bad_tie) {
            add_error({fault::glass_bad_tie, site.line, site.column}, says.name);
        } else if (says.kind == entry_kind::strokes && says.cell > last_cell) {
            add_error({fault::glass_cell_number, site.line, site.column, last_cell}, says.name);
        } else {
            add_segment(found, site);
        }
    }

    constexpr void add_segment(const entry_meaning& found, const entry_site& site) {
        glass_segment next;
        next.line = static_cast<uint16_t>(site.line);
        next.common = static_cast<uint16_t>(site.common);
        next.pin_index = static_cast<uint8_t>(site.pin_index);
        next.explicit_name = found.origin != entry_origin::table;
        next.by_rule = found.origin == entry_origin::rule;
        if (found.says.kind == entry_kind::strokes) {
            set_strokes(next, found.says);
        } else if (found.says.kind == entry_kind::dot) {
            next.strokes = stroke::unknown;
            next.next = loose_dot;
        }
        if (!set_name(next, found) || !map.segments.add(next)) {
            add_error({fault::glass_too_large, site.line});
            return;
        }
        map.pins.items[site.pin_index].used = true;
        const bool is_chained_later = next.next == loose_dot || next.next == moved_mark;
        if (!is_chained_later && !chain(map.segments.size - 1, site.column)) {
            --map.segments.size;
        }
    }

    /// Returns false if there is no room for a new name.
    constexpr bool set_name(glass_segment& next, const entry_meaning& found) {
        const slice name = found.says.name;
        next.name_size = static_cast<uint16_t>(name.size);
        if (found.origin != entry_origin::renaming) {
            next.name_start = static_cast<uint16_t>(name.data - source_->text);
            return true;
        }
        next.name_start = static_cast<uint16_t>(most_glass_bytes + map.new_names.size);
        for (size_t index = 0; index < name.size; ++index) {
            if (!map.new_names.add(name.data[index])) {
                return false;
            }
        }
        return true;
    }

    /// Gives a segment its cell and strokes, as the viewer sees them.
    constexpr void set_strokes(glass_segment& next, const entry& says) const {
        const turning turn = source_->turn;
        next.strokes = turn(says.strokes);
        next.cell = static_cast<uint8_t>(says.cell);
        if (!overlaps(says.strokes, marks)) {
            return;
        }
        if (turn.sideways) {
            ++next.cell; // a mark stays in its gap, which now follows the other cell
        }
        if (turn.vertically && says.strokes == stroke::point) {
            next.strokes = stroke::none; // a point at the top is only an icon
        }
        if (next.explicit_name || turn.sideways || turn.vertically) {
            next.explicit_name = true;
            next.next = moved_mark;
        }
    }

    /// A mark that was moved to a cell that the glass lacks is an icon.
    constexpr void settle_mark(size_t index) {
        glass_segment& each = map.segments.items[index];
        each.next = 0;
        if (without(map.strokes_of(each.cell), marks) == stroke::none) {
            each.strokes = stroke::none;
        }
        chain(index, 0);
    }

    /// The segment in the map that already has this one's name or strokes, or 0.
    constexpr link find_namesake(const glass_segment& each) const {
        if (!each.is_icon()) {
            return map.find_stroke(each.cell, each.strokes);
        }
        const link alike = map.find_icon(map.name_of(each));
        const bool case_matters = shape_ != table_shape::format1;
        if (alike != 0 && case_matters && !same_bytes(map.name_of(map.at(alike)), map.name_of(each))) {
            return 0;
        }
        return alike;
    }

    /// Each dot of a colon may be an electrode of its own. So may the two parts of a point, if rules say so.
    constexpr bool is_second_electrode(const glass_segment& each, const glass_segment& first) const {
        if (!overlaps(each.strokes, marks) || map.count_electrodes(each.cell, each.strokes) != 1) {
            return false;
        }
        if (each.strokes == stroke::point) {
            return each.by_rule && first.by_rule;
        }
        // Only the last reading accepts a colon that the table itself names twice, so that the tables which
        // the earlier readings accept keep their meaning.
        return each.by_rule || first.by_rule || shape_ == table_shape::repaired;
    }

    /// Makes a segment findable by its cell or name. Returns false, after an error, if its name is taken.
    constexpr bool chain(size_t index, size_t column) {
        glass_segment& each = map.segments.items[index];
        if (const link earlier = find_namesake(each); earlier != 0) {
            const glass_segment& first = map.at(earlier);
            if (!is_second_electrode(each, first)) {
                add_error({fault::glass_name_twice, each.line, first.line, column}, map.name_of(each));
                return false;
            }
            if (!each.by_rule && !first.by_rule) {
                add_warning({fault::glass_colon_twice, each.line, first.line});
            }
        }
        if (each.is_icon()) {
            each.cell = 0;
            ++map.icon_count;
        }
        link& head =
            each.is_icon() ? map.icons[glass_map::bucket_of(map.name_of(each))] : map.cells[each.cell];
        each.next = head;
        head = static_cast<link>(index + 1);
        return true;
    }

    const glass_source* source_;
    table_shape shape_;
    uint8_t pin_slots_[2][pin_slot_count]{}; ///< by kind and label: the index of a pin, plus one
    rule_finder rules_;
    bool has_common_0_ = false;
};

} // namespace segframe::detail
