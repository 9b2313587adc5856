// Builds the map from a table's entries, whatever shape they came in: applies the rules and the turning, and
// keeps the faults.
#pragma once

#include "../glass/wiring.hpp"

namespace segframe::detail {

/// Where an entry stands in the table, and what that says of it.
struct entry_site {
    unsigned line = 0;
    size_t column = 0;
    size_t pin_index = 0;
    unsigned common = 0;
};

/// Format 1 is tried first, so that every table that it accepts keeps its meaning.
enum class table_shape : uint8_t { format1, published };

/// It keeps the first `Capacity` faults.
template <size_t Capacity> class glass_collector {
  public:
    glass_map map;
    list<problem, Capacity> faults;
    size_t error_count = 0;
    bool full = false; ///< there is no use in reading on

    constexpr glass_collector(const glass_source& source, table_shape shape)
        : source_{&source}, shape_{shape} {
        map.text = source.text;
    }

    constexpr const glass_source& source() const { return *source_; }

    constexpr void add_error(const problem& found) {
        full = full || found.cause == fault::glass_too_large || found.cause == fault::glass_binary;
        faults.add(found);
        ++error_count;
    }

    constexpr size_t find_pin(pin_label label, unsigned line) {
        uint8_t& known = pin_slots_[label.of_chip ? 1 : 0][label.number % pin_slot_count];
        // Labels that share a slot are far out of range, so the slow search is for bad tables alone.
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
    constexpr entry plain_entry(slice text) const {
        return shape_ == table_shape::format1 ? entry_of(text, source_->letters)
                                              : published_entry_of(text, source_->letters);
    }

    constexpr void take(slice text, const entry_site& site) {
        from_zero_ = from_zero_ || (site.common == 0 && !map.by_bit);
        if (full) {
            return;
        }
        unsigned number = 0;
        const name_rule* const rule = rule_for(without_single_quotes(text), number);
        if (rule == nullptr && names_a_dot(without_single_quotes(text))) {
            take_entry({entry_kind::dot, 0, stroke::unknown, without_single_quotes(text)}, site,
                       origin::table);
            return;
        }
        if (rule == nullptr) {
            const entry found = plain_entry(text);
            take_entry(found, site,
                       found.kind == entry_kind::icon && *text.data == '[' ? origin::brackets
                                                                           : origin::table);
            return;
        }
        const rule_result result = rule->applied(number);
        if (!result.below_zero && names_a_dot(result.name())) {
            take_entry({entry_kind::dot, 0, stroke::unknown, result.name()}, site, origin::renaming);
            return;
        }
        entry found = entry_of(result.name(), source_->letters);
        if (found.kind == entry_kind::icon || found.kind == entry_kind::bad_tie) {
            found = entry_of(result.name(), standard_lettering);
        }
        const bool renamed = found.kind == entry_kind::icon && !result.below_zero;
        found.kind = result.below_zero ? entry_kind::icon : found.kind;
        found.name = renamed ? found.name : without_single_quotes(text);
        take_entry(found, site, renamed ? origin::renaming : origin::rule);
    }

    /// Once every row is in.
    constexpr void finish() {
        for (size_t index = 0; index < map.segments.size; ++index) {
            glass_segment& each = map.segments.items[index];
            each.common = static_cast<uint16_t>(each.common + (from_zero_ ? 1 : 0));
            if (each.next == unsettled) {
                settle_mark(index);
            }
        }
    }

    constexpr void check_rules() {
        for (size_t index = 0; index < source_->rules.size; ++index) {
            if ((rules_used_ >> index & 1) == 0 && error_count == 0) {
                add_error({fault::glass_rule_unused, index + 1});
            }
        }
    }

  private:
    enum class origin : uint8_t { table, brackets, rule, renaming };

    static constexpr size_t pin_slot_count = 400;
    static constexpr link unsettled = 0xFFFF;

    constexpr bool names_a_dot(slice name) const {
        for (size_t index = 0; index < source_->grids.size; ++index) {
            const grid_source& grid = source_->grids.items[index];
            if (dot_numbers numbers; grid.has_pattern && grid.pattern.matches(name, numbers)) {
                return true;
            }
        }
        return false;
    }

    /// A rule for one name goes before a rule with {n}.
    constexpr const name_rule* rule_for(slice text, unsigned& number) {
        const name_rule* chosen = nullptr;
        for (size_t index = 0; index < source_->rules.size; ++index) {
            if (unsigned found = 0; source_->rules.items[index].matches(text, found)) {
                rules_used_ |= uint32_t{1} << index;
                if (chosen == nullptr || (number != not_a_number && found == not_a_number)) {
                    chosen = &source_->rules.items[index];
                    number = found;
                }
            }
        }
        return chosen;
    }

    constexpr void take_entry(entry found, const entry_site& site, origin from) {
        if (found.kind == entry_kind::nothing) {
            return;
        }
        if (found.kind == entry_kind::common_pin) {
            map.pins[site.pin_index].is_common = true;
        } else if (found.kind == entry_kind::bad_tie) {
            add_error({fault::glass_bad_tie, site.line, site.column});
        } else if (found.kind == entry_kind::strokes && found.cell > last_cell) {
            add_error({fault::glass_cell_number, site.line, site.column, last_cell});
        } else {
            add_segment(found, site, from);
        }
    }

    constexpr void add_segment(const entry& found, const entry_site& site, origin from) {
        const turning turn = source_->turn;
        glass_segment next{stroke::none,
                           static_cast<uint16_t>(from == origin::renaming
                                                     ? most_glass_bytes + map.new_names.size
                                                     : static_cast<size_t>(found.name.data - source_->text)),
                           static_cast<uint16_t>(found.name.size),
                           static_cast<uint16_t>(site.line),
                           0,
                           static_cast<uint16_t>(site.common),
                           static_cast<uint8_t>(site.pin_index),
                           0,
                           from != origin::table};
        bool fits = map.segments.size < most_glass_segments;
        for (size_t index = 0; from == origin::renaming && index < found.name.size; ++index) {
            fits = map.new_names.add(found.name.data[index]) && fits;
        }
        if (!fits) {
            add_error({fault::glass_too_large, site.line});
            return;
        }
        if (found.kind == entry_kind::strokes) {
            // A mark belongs to the gap where it lies, and a point at the top is no point.
            const bool mark = overlaps(found.strokes, marks);
            next.strokes =
                found.strokes == stroke::point && turn.vertically ? stroke::none : turn(found.strokes);
            next.cell = static_cast<uint8_t>(found.cell + (mark && turn.sideways ? 1 : 0));
            next.explicit_name = next.explicit_name || (mark && (turn.sideways || turn.vertically));
            next.next = mark && next.explicit_name ? unsettled : 0;
        } else if (found.kind == entry_kind::dot) {
            next.strokes = stroke::unknown;
            next.next = loose_dot;
        }
        map.segments.add(next);
        map.pins.items[site.pin_index].used = true;
        if (next.next == 0 && !chain(map.segments.size - 1, site.column)) {
            --map.segments.size;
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

    constexpr bool chain(size_t index, size_t column) {
        glass_segment& each = map.segments.items[index];
        const bool icon = each.strokes == stroke::none;
        const slice name = map.name_of(each);
        const link earlier = icon ? map.find_icon(name) : map.find_stroke(each.cell, each.strokes);
        if (earlier != 0 &&
            (!icon || shape_ == table_shape::format1 || same_bytes(map.name_of(map.at(earlier)), name))) {
            add_error({fault::glass_name_twice, each.line, map.at(earlier).line, column});
            return false;
        }
        each.cell = icon ? 0 : each.cell;
        link& first = icon ? map.icons[glass_map::bucket_of(name)] : map.cells[each.cell];
        each.next = first;
        first = static_cast<link>(index + 1);
        map.icon_count += icon ? 1 : 0;
        return true;
    }

    const glass_source* source_;
    table_shape shape_;
    uint8_t pin_slots_[2][pin_slot_count]{};
    uint32_t rules_used_ = 0;
    bool from_zero_ = false;
};

} // namespace segframe::detail
