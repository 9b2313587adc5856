// A parsed glass: its segments, found by cell or by name.
#pragma once

#include "entries.hpp"
#include "glass_table.hpp"

namespace segframe::detail {

inline constexpr unsigned last_cell = 199;

/// An index into the segments, plus one, so that 0 ends a chain.
using link = uint16_t;

struct glass_segment {
    stroke strokes = stroke::none; ///< none for an icon
    uint16_t name_start = 0;
    uint16_t name_size = 0;
    uint16_t line = 0;
    link next = 0;       ///< in the same cell, or among the icons whose names hash alike
    uint16_t common = 0; ///< from 1
    uint8_t pin_index = 0;
    uint8_t cell = 0;
};

struct glass_pin {
    uint16_t label = 0;    ///< as the table numbers it
    uint16_t chip_pin = 0; ///< 0 for a pin that is not wired to a segment output
    uint16_t line = 0;
    bool of_chip = false;
    bool is_common = false;
    bool used = false;
};

struct glass_map {
    static constexpr size_t buckets = 256;

    const char* text = "";
    list<glass_segment, most_glass_segments> segments;
    list<glass_pin, most_pins> pins;
    link cells[last_cell + 1]{};
    link icons[buckets]{};
    unsigned icon_count = 0;

    static constexpr size_t bucket_of(slice name) {
        size_t hash = 0;
        for (size_t index = 0; index < name.size; ++index) {
            hash = (hash * 37 + static_cast<uint8_t>(to_upper(name.data[index]))) % 251;
        }
        return hash;
    }

    constexpr const glass_segment& at(link found) const { return segments.items[found - 1]; }
    constexpr slice name_of(const glass_segment& each) const {
        return {text + each.name_start, each.name_size};
    }
    constexpr bool has_cell(size_t cell) const { return cell <= last_cell && cells[cell] != 0; }

    constexpr link find_icon(slice name) const {
        link found = icons[bucket_of(name)];
        while (found != 0 && !same_name(name_of(at(found)), name)) {
            found = at(found).next;
        }
        return found;
    }

    /// The segment of a cell that has any of these strokes.
    constexpr link find_stroke(size_t cell, stroke wanted) const {
        link found = cell <= last_cell ? cells[cell] : 0;
        while (found != 0 && (static_cast<uint32_t>(segments.items[found - 1].strokes) &
                              static_cast<uint32_t>(wanted)) == 0) {
            found = segments.items[found - 1].next;
        }
        return found;
    }

    constexpr link find(const entry& wanted) const {
        return wanted.kind == entry_kind::strokes ? find_stroke(wanted.cell, wanted.strokes)
                                                  : find_icon(wanted.name);
    }

    /// Icons first, so that "5A" finds [5A] when the glass has both.
    constexpr link find_name(slice name, const lettering& letters) const {
        const link as_icon = find_icon(name);
        return as_icon != 0 ? as_icon : find(entry_of(name, letters));
    }

    constexpr segment segment_of(const glass_segment& each) const {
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
};

} // namespace segframe::detail
