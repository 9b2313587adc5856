// What one entry of a glass table says: a pin, a common, strokes, an icon or nothing.
#pragma once

#include "../support/units.hpp"
#include "slice.hpp"

namespace segframe::detail {

/// The number of a common such as "COM1", or `not_a_number`.
constexpr unsigned common_label(slice text) { return number_after("COM", text); }

/// A pin as a table writes it. It is false if the text was no pin.
struct pin_label {
    unsigned number = not_a_number;
    bool of_chip = false; ///< S12 is a pin of the chip; 7 and SEG7 are pins of the glass

    constexpr explicit operator bool() const { return number != not_a_number; }
};

/// The number of the chip pin in "S5", or in a list of its names such as "KS1/S53". It is `not_a_number` if
/// the text names none, or two.
constexpr unsigned chip_pin_number(slice text) {
    unsigned found = not_a_number;
    for (bool more = true; more;) {
        const size_t end = text.find('/');
        if (const unsigned number = number_after("S", trim(text.first(end))); number != not_a_number) {
            if (found != not_a_number) {
                return not_a_number;
            }
            found = number;
        }
        more = end < text.size;
        text = text.from(more ? end + 1 : end);
    }
    return found;
}

/// Reads a pin of the glass, such as "7" or "SEG7", or a pin of the chip, such as "S12" or "slave:S12".
constexpr pin_label pin_label_of(slice text) {
    const bool on_slave = text.drop("SLAVE:");
    if (!on_slave) {
        text.drop("MASTER:");
        const char* const prefixes[] = {"", "SEG", "PIN"};
        for (const char* prefix : prefixes) {
            if (const unsigned number = number_after(prefix, text); number != not_a_number) {
                return {number, false};
            }
        }
    }
    const unsigned number = chip_pin_number(text);
    if (number == not_a_number) {
        return {};
    }
    return {on_slave ? slave_pins + number : number, true};
}

enum class entry_kind : uint8_t {
    nothing,
    strokes,
    dot,
    icon,
    common_pin, ///< such as COM1: this pin of the glass is a common
    bad_tie     ///< names joined by +, which are not all strokes of one cell
};

struct entry {
    entry_kind kind = entry_kind::nothing;
    unsigned cell = 0; ///< of strokes
    stroke strokes = stroke::none;
    slice name{};
};

/// The stroke that follows a cell's number: "A", "G1", "DP" or "COL". Anything else is `none`.
constexpr stroke stroke_after_number(slice text, const lettering& letters) {
    if (text.size == 1) {
        return letters[text.data[0]];
    }
    if (text.size == 2 && (text.data[1] == '1' || text.data[1] == '2')) {
        return half_of(letters[text.data[0]], text.data[1]);
    }
    if (text.is("DP")) {
        return stroke::point;
    }
    return text.is("COL") ? stroke::colon : stroke::none;
}

/// Reads "3A", "3G1", "3DP", "DP3" or "3COL". For anything else, the result has no strokes.
constexpr entry single_stroke(slice text, const lettering& letters) {
    const bool point_first = text.size != 0 && !is_digit(text.data[0]) && text.drop("DP");
    entry found{entry_kind::strokes, take_number(text)};
    if (found.cell == not_a_number) {
        return found;
    }
    if (!point_first) {
        found.strokes = stroke_after_number(text, letters);
    } else if (text.size == 0) {
        found.strokes = stroke::point;
    }
    return found;
}

/// Reads strokes that share an electrode, such as "1B+1C". If no part is a stroke, the entry is an icon.
constexpr entry tied_strokes(slice text, const lettering& letters) {
    entry all{entry_kind::icon, 0, stroke::none, text};
    bool mixed = false; // with a part that is no stroke, or a stroke of another cell
    for (bool more = true; more;) {
        const size_t end = text.find('+');
        const entry part = single_stroke(trim(text.first(end)), letters);
        if (part.strokes == stroke::none) {
            mixed = true;
        } else {
            mixed = mixed || (all.kind == entry_kind::strokes && part.cell != all.cell);
            all = {entry_kind::strokes, part.cell, all.strokes | part.strokes, all.name};
        }
        more = end < text.size;
        text = text.from(more ? end + 1 : end);
    }
    // A point or colon tied to a stroke would light with every glyph that uses the stroke.
    const bool tied_mark = overlaps(all.strokes, marks);
    if (all.kind == entry_kind::strokes && (mixed || tied_mark)) {
        all.kind = entry_kind::bad_tie;
    }
    return all;
}

/// True for an empty entry, for dashes, and for signs such as NC.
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

/// What an entry says, before any rule.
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
    if (found.strokes != stroke::none) {
        return found;
    }
    if (means_nothing(text)) {
        found.kind = entry_kind::nothing;
    } else {
        found.kind = common_label(text) != not_a_number ? entry_kind::common_pin : entry_kind::icon;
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
