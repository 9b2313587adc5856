// What one entry of a glass table says: a pin, a common, strokes, an icon or nothing.
#pragma once

#include "../support/units.hpp"
#include "slice.hpp"

namespace segframe::detail {

constexpr unsigned common_label(slice text) { return number_after("COM", text); }

struct pin_label {
    unsigned number = not_a_number;
    bool of_chip = false;

    constexpr explicit operator bool() const { return number != not_a_number; }
};

constexpr pin_label pin_label_of(slice text) {
    const unsigned chip_offset = text.drop("SLAVE:") ? slave_pins : 0;
    if (chip_offset == 0) {
        text.drop("MASTER:");
        const char* const prefixes[] = {"", "SEG", "PIN"};
        for (const char* prefix : prefixes) {
            if (const unsigned number = number_after(prefix, text); number != not_a_number) {
                return {number, false};
            }
        }
    }
    pin_label found;
    for (bool more = true; more;) {
        const size_t end = text.find('/');
        if (const unsigned number = number_after("S", trim(text.first(end))); number != not_a_number) {
            if (found) {
                return {}; // S1/S2 names two pins
            }
            found = {chip_offset + number, true};
        }
        more = end < text.size;
        text = text.from(more ? end + 1 : end);
    }
    return found;
}

enum class entry_kind : uint8_t { nothing, strokes, dot, icon, common_pin, bad_tie };

struct entry {
    entry_kind kind = entry_kind::nothing;
    unsigned cell = 0;
    stroke strokes = stroke::none;
    slice name{};
};

/// "3A", "3G1", "3DP", "DP3" or "3COL". Anything else has no strokes.
constexpr entry single_stroke(slice text, const lettering& letters) {
    const bool point_first = !is_digit(text.size > 0 ? text.data[0] : '0') && text.drop("DP");
    entry found{entry_kind::strokes, take_number(text)};
    if (found.cell == not_a_number) {
        return found;
    }
    if (point_first) {
        found.strokes = text.size == 0 ? stroke::point : stroke::none;
    } else if (text.size == 1) {
        found.strokes = letters[text.data[0]];
    } else if (text.size == 2 && (text.data[1] == '1' || text.data[1] == '2')) {
        found.strokes = half_of(letters[text.data[0]], text.data[1]);
    } else {
        found.strokes = text.is("DP") ? stroke::point : text.is("COL") ? stroke::colon : stroke::none;
    }
    return found;
}

constexpr entry tied_strokes(slice text, const lettering& letters) {
    entry all{entry_kind::icon, 0, stroke::none, text};
    bool foreign = false;
    for (bool more = true; more;) {
        const size_t end = text.find('+');
        const entry part = single_stroke(trim(text.first(end)), letters);
        if (part.strokes == stroke::none) {
            foreign = true;
        } else {
            foreign = foreign || (all.kind == entry_kind::strokes && part.cell != all.cell);
            all = {entry_kind::strokes, part.cell, all.strokes | part.strokes, all.name};
        }
        more = end < text.size;
        text = text.from(more ? end + 1 : end);
    }
    // A point or colon tied to a stroke would light with every glyph that uses the stroke.
    const bool tied_mark = overlaps(all.strokes, marks);
    if (all.kind == entry_kind::strokes && (foreign || tied_mark)) {
        all.kind = entry_kind::bad_tie;
    }
    return all;
}

constexpr bool means_nothing(slice text) {
    if (text.size <= 4 &&
        (text.is("/") || text.is("*") || text.is("NC") || text.is("N/C") || text.is("N.C."))) {
        return true;
    }
    for (size_t dash = dash_at(text); dash != 0; dash = dash_at(text)) {
        text = text.from(dash);
    }
    return text.size == 0;
}

constexpr entry entry_of(slice text, const lettering& letters) {
    if (text.size >= 2 && text.data[0] == '[' && text.data[text.size - 1] == ']') {
        const slice name = trim(text.first(text.size - 1).from(1));
        return {name.size == 0 ? entry_kind::nothing : entry_kind::icon, 0, stroke::none, name};
    }
    if (text.find('+') < text.size) {
        return tied_strokes(text, letters);
    }
    entry found = single_stroke(text, letters);
    found.name = text;
    if (found.strokes == stroke::none) {
        found.kind = means_nothing(text)                  ? entry_kind::nothing
                     : common_label(text) != not_a_number ? entry_kind::common_pin
                                                          : entry_kind::icon;
    }
    return found;
}

/// The same for a table that is not of format 1. There, single quotes are dropped, and more words mean
/// nothing.
constexpr entry published_entry_of(slice text, const lettering& letters) {
    text = without_single_quotes(text);
    const bool nothing =
        text.size <= 4 && (text.is("_") || text.is("__") || text.is("___") || text.is("NONE"));
    return nothing ? entry{} : entry_of(text, letters);
}

} // namespace segframe::detail
