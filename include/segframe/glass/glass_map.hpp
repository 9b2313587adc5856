// A parsed glass: its segments, found by cell or by name.
#pragma once

#include "entries.hpp"
#include "glass_table.hpp"

namespace segframe::detail {

/// The highest number that a cell can have.
inline constexpr unsigned last_cell = 199;

/// An index into the segments, plus one, so that 0 ends a chain.
using link = uint16_t;

/// In place of a link, while the table is read: a dot that no grid has taken yet.
inline constexpr link loose_dot = 0xFFFE;

/// One electrode of the glass: some strokes, a dot or an icon.
struct glass_segment {
    stroke strokes = stroke::none; ///< `none` for an icon, and `unknown` for a dot
    uint16_t name_start = 0;
    uint16_t name_size = 0;
    uint16_t line = 0;
    link next = 0;       ///< in the same cell, or among the icons whose names hash alike
    uint16_t common = 0; ///< from 1; in a list by display bit, the D number
    uint8_t pin_index = 0;
    uint8_t cell = 0;
    bool explicit_name = false; ///< in brackets or from a rule, so no cause for a warning
    bool by_rule = false;       ///< a rule gave it its strokes
    uint8_t dot_column = 0;     ///< from 0 at the left, as the viewer sees it
    uint8_t dot_row = 0;        ///< from 0 at the top, as the viewer sees it

    constexpr bool is_icon() const { return strokes == stroke::none; }
    constexpr bool is_dot() const { return strokes == stroke::unknown; }
};

/// The size of a dot cell.
struct dot_extent {
    unsigned columns = 0;
    unsigned rows = 0;
};

/// The dots of a grid that has a corner in place of names. They follow the table's own segments, column by
/// column. They have no name, line, pin or common: `place_glass` finds where they are.
struct unnamed_grid {
    size_t first_segment = 0;
    size_t dot_count = 0;
    unsigned rows = 0;
    segment corner;
};

struct glass_pin {
    uint16_t label = 0;    ///< as the table numbers it
    uint16_t chip_pin = 0; ///< 0 for a pin that is not wired to a segment output
    uint16_t line = 0;
    bool of_chip = false;   ///< the label is a pin of the chip, such as S12
    bool is_common = false; ///< it is one of the glass's commons
    bool used = false;      ///< it has a segment
};

struct glass_map {
    static constexpr size_t buckets = 256;

    const char* text = "";
    list<glass_segment, most_glass_segments> segments;
    list<glass_pin, most_pins> pins;
    link cells[last_cell + 1]{}; ///< by number: the start of the chain of its segments
    uint8_t dot_columns[last_cell + 1]{};
    uint8_t dot_rows[last_cell + 1]{};
    list<unnamed_grid, most_dot_grids> unnamed_grids;
    link icons[buckets]{}; ///< by `bucket_of` the name: the start of a chain of icons
    unsigned icon_count = 0;
    list<char, 1024> new_names; ///< of icons that rules rename; they start at `most_glass_bytes`
    list<problem, 16> warnings; ///< about how the text was read
    bool by_bit = false;        ///< the table is a list by display bit, and has no pins
    bool wired = false;         ///< its segments are on chip pins, so checks against a chip make sense

    static constexpr size_t bucket_of(slice name) {
        constexpr size_t factor = 37;
        constexpr size_t largest_prime = 251; // below `buckets`
        size_t hash = 0;
        for (size_t index = 0; index < name.size; ++index) {
            hash = (hash * factor + static_cast<uint8_t>(to_upper(name.data[index]))) % largest_prime;
        }
        return hash;
    }

    constexpr const glass_segment& at(link found) const { return segments.items[found - 1]; }
    constexpr slice name_of(const glass_segment& each) const {
        const bool renamed = each.name_start >= most_glass_bytes;
        return {renamed ? new_names.items + (each.name_start - most_glass_bytes) : text + each.name_start,
                each.name_size};
    }
    constexpr bool has_cell(size_t cell) const { return cell <= last_cell && cells[cell] != 0; }

    /// The columns and rows of a dot cell. Both are 0 for any other cell.
    constexpr dot_extent dot_size(size_t cell) const {
        return cell <= last_cell ? dot_extent{dot_columns[cell], dot_rows[cell]} : dot_extent{};
    }

    constexpr bool is_dot_cell(size_t cell) const { return dot_size(cell).columns != 0; }

    /// The dot of a cell at a column and row, each from 0 as the viewer sees it; or 0.
    constexpr link find_dot(size_t cell, unsigned column, unsigned row) const {
        link found = is_dot_cell(cell) ? cells[cell] : 0;
        while (found != 0 && (at(found).dot_column != column || at(found).dot_row != row)) {
            found = at(found).next;
        }
        return found;
    }

    /// How many segments are entries of the table. They come first.
    constexpr size_t named_count() const {
        return unnamed_grids.size == 0 ? segments.size : unnamed_grids[0].first_segment;
    }

    /// The icon of this name, or 0. Letter case matters only between icons that differ in nothing else, as m
    /// and M do.
    constexpr link find_icon(slice name) const {
        link found = 0;
        size_t alike = 0;
        for (link each = icons[bucket_of(name)]; each != 0; each = at(each).next) {
            if (same_name(name_of(at(each)), name)) {
                if (same_bytes(name_of(at(each)), name)) {
                    return each;
                }
                found = each;
                ++alike;
            }
        }
        return alike == 1 ? found : 0;
    }

    /// All strokes that a cell has.
    constexpr stroke strokes_of(size_t cell) const {
        stroke all = stroke::none;
        for (link each = cell <= last_cell ? cells[cell] : 0; each != 0; each = at(each).next) {
            all = all | at(each).strokes;
        }
        return all;
    }

    /// A segment of a cell that has any of these strokes, or 0. It avoids calls, to save the compiler's
    /// steps.
    constexpr link find_stroke(size_t cell, stroke wanted) const {
        link found = cell <= last_cell ? cells[cell] : 0;
        while (found != 0 && (static_cast<uint32_t>(segments.items[found - 1].strokes) &
                              static_cast<uint32_t>(wanted)) == 0) {
            found = segments.items[found - 1].next;
        }
        return found;
    }

    /// How many segments of a cell have any of these strokes. A colon or a point may have two.
    constexpr unsigned count_electrodes(size_t cell, stroke wanted) const {
        unsigned count = 0;
        for (link each = cell <= last_cell ? cells[cell] : 0; each != 0; each = at(each).next) {
            count += overlaps(at(each).strokes, wanted) ? 1U : 0U;
        }
        return count;
    }

    /// Finds a segment by the name that is written in the table. If there is none, finds the segment that
    /// became the stroke `name` through a rule or turning. Returns 0 if neither exists. Icons come first, so
    /// that "5A" finds [5A] when the glass has both.
    constexpr link find_name(slice name, const glass_source& source) const {
        if (const link as_icon = find_icon(name); as_icon != 0) {
            return as_icon;
        }
        const entry wanted = entry_of(name, source.letters);
        const link as_stroke = find_whole_stroke(wanted, source.turn);
        const bool moved = source.rules.size != 0 || source.turn.sideways || source.turn.vertically;
        if (as_stroke != 0 && !moved) {
            return as_stroke;
        }
        if (const link as_written = find_written_name(name, moved); as_written != 0) {
            return as_written;
        }
        return wanted.kind == entry_kind::icon ? find_icon(wanted.name) : as_stroke;
    }

    /// A segment's chip pin and common. Not for a list by display bit, nor for an unnamed dot, whose pins
    /// only a chip can give.
    constexpr segment wired_place(const glass_segment& each) const {
        segment place;
        place.pin.value = pins.items[each.pin_index].chip_pin;
        place.common.value = each.common;
        return place;
    }

    constexpr unsigned cell_count() const {
        unsigned count = 0;
        for (const link first : cells) {
            count += first != 0 ? 1 : 0;
        }
        return count;
    }

  private:
    /// The segment that has the strokes of an entry, or 0. It is also 0 for a point or colon of two
    /// electrodes, because one segment would light only half of it.
    constexpr link find_whole_stroke(const entry& wanted, turning turn) const {
        if (wanted.kind != entry_kind::strokes) {
            return 0;
        }
        const bool in_two_parts =
            overlaps(wanted.strokes, marks) && count_electrodes(wanted.cell, wanted.strokes) > 1;
        return in_two_parts ? 0 : find_stroke(wanted.cell, turn(wanted.strokes));
    }

    /// Searches the names that no index holds: those in single quotes, those of dots, and, if rules or
    /// turning have `moved` any, those of strokes.
    constexpr link find_written_name(slice name, bool moved) const {
        for (size_t index = 0, count = named_count(); index < count; ++index) {
            const glass_segment& each = segments.items[index];
            const bool quoted = each.name_size == name.size + 2;
            const bool unindexed = each.name_size == name.size && (moved ? !each.is_icon() : each.is_dot());
            if ((quoted || unindexed) && same_name(without_single_quotes(name_of(each)), name)) {
                return static_cast<link>(index + 1);
            }
        }
        return 0;
    }
};

} // namespace segframe::detail
