// The strokes that a cell can have, and the letters that name them.
//
//     -A1--A2-
//    F  H J K  B
//     -G1--G2-
//    E  N M L  C   COL
//     -D1--D2-     DP
#pragma once

#include "../support/traits.hpp"

namespace segframe {

/// A set of the strokes of one cell. Combine them with `|`, and `print` the set to light exactly those. `a`
/// to `f` go clockwise round the cell from the top, and `g` is the middle bar. `a1`, `d1` and `g1` are the
/// left halves of the bars, and `a2`, `d2` and `g2` the right halves. Inside the cell, `h`, `j` and `k` are
/// the upper strokes from left to right, and `n`, `m` and `l` the lower ones.
enum class stroke : uint32_t {
    none = 0,
    a1 = 0x1,
    a2 = 0x2,
    b = 0x4,
    c = 0x8,
    d1 = 0x10,
    d2 = 0x20,
    e = 0x40,
    f = 0x80,
    g1 = 0x100,
    g2 = 0x200,
    h = 0x400,
    j = 0x800,
    k = 0x1000,
    l = 0x2000,
    m = 0x4000,
    n = 0x8000,
    point = 0x10000,
    colon = 0x20000,
    unknown = 0x40000, ///< from a letter that names no stroke; no cell has it
    a = a1 | a2,
    d = d1 | d2,
    g = g1 | g2
};

/// The strokes that are in either set.
constexpr stroke operator|(stroke left, stroke right) {
    return static_cast<stroke>(static_cast<uint32_t>(left) | static_cast<uint32_t>(right));
}
/// The strokes that are in both sets.
constexpr stroke operator&(stroke left, stroke right) {
    return static_cast<stroke>(static_cast<uint32_t>(left) & static_cast<uint32_t>(right));
}

namespace detail {

inline constexpr size_t glyph_strokes = 16; ///< the strokes that a font can use
inline constexpr size_t cell_strokes = 18;  ///< with the point and the colon
inline constexpr stroke marks = stroke::point | stroke::colon;

constexpr bool overlaps(stroke left, stroke right) { return (left & right) != stroke::none; }
constexpr stroke without(stroke all, stroke dropped) {
    return all & static_cast<stroke>(~static_cast<uint32_t>(dropped));
}
constexpr stroke nth_stroke(size_t index) { return static_cast<stroke>(uint32_t{1} << index); }
constexpr char to_upper(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - ('a' - 'A')) : letter;
}
constexpr bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

/// The left ('1') or right ('2') half of a bar; nothing for any other stroke.
constexpr stroke half_of(stroke bar, char side) {
    if (bar != stroke::a && bar != stroke::d && bar != stroke::g) {
        return stroke::none;
    }
    constexpr stroke left_halves = stroke::a1 | stroke::d1 | stroke::g1;
    constexpr stroke right_halves = stroke::a2 | stroke::d2 | stroke::g2;
    return bar & (side == '1' ? left_halves : right_halves);
}

} // namespace detail

/// Says which stroke each letter of a glass table means. Makers of glass letter the inner strokes
/// differently. Give one to `glass_table::lettering`.
class lettering {
  public:
    /// The default lettering, in which each letter means the `stroke` of the same name. I, and O to Z, mean
    /// no stroke.
    static constexpr lettering standard() { return {}; }

    /// The lettering of ST's Discovery boards. G and M are the left and right halves of the middle bar. Q, P
    /// and N are the lower inner strokes from left to right. L means no stroke.
    static constexpr lettering st() {
        lettering without_l;
        // Not `letter('L', stroke::none)`, which would silence the warning for a table that has 1L.
        without_l.strokes_[slot('L')] = stroke::none;
        return without_l.letter('G', stroke::g1)
            .letter('M', stroke::g2)
            .letter('P', stroke::m)
            .letter('Q', stroke::n)
            .letter('N', stroke::l);
    }

    /// The lettering of Varitronix's VIM-878. G and K are the left and right halves of the middle bar. H, I
    /// and J are the upper inner strokes from left to right.
    static constexpr lettering vim878() {
        return standard()
            .letter('G', stroke::g1)
            .letter('K', stroke::g2)
            .letter('I', stroke::j)
            .letter('J', stroke::k);
    }

    /// Returns a copy in which a letter, in either case, has another meaning. With `stroke::none`, the
    /// entries with that letter are icons, and cause no warning. A `name` that is not a letter changes no
    /// meaning.
    [[nodiscard]] constexpr lettering letter(char name, stroke meaning) const {
        lettering changed = *this;
        changed.strokes_[slot(name)] = meaning;
        changed.is_icon_[slot(name)] = meaning == stroke::none;
        return changed;
    }

    /// The strokes that a letter means, in either case. It is `stroke::none` if the character means no
    /// stroke.
    constexpr stroke operator[](char name) const {
        return slot(name) < letters ? strokes_[slot(name)] : stroke::none;
    }

    /// True if `letter(name, stroke::none)` said that the entries with this letter are icons.
    friend constexpr bool is_icon_letter(const lettering& all, char name) { return all.is_icon_[slot(name)]; }

  private:
    static constexpr size_t letters = 26;

    /// The index of a letter in the arrays. Every other character shares one spare index, `letters`.
    static constexpr size_t slot(char name) {
        const char upper = detail::to_upper(name);
        return upper >= 'A' && upper <= 'Z' ? static_cast<size_t>(upper - 'A') : letters;
    }

    stroke strokes_[letters + 1]{stroke::a, stroke::b, stroke::c, stroke::d,    stroke::e,
                                 stroke::f, stroke::g, stroke::h, stroke::none, stroke::j,
                                 stroke::k, stroke::l, stroke::m, stroke::n};
    bool is_icon_[letters + 1]{};
};

namespace detail {

inline constexpr lettering standard_lettering{};

/// The mark that a character means in the argument of `strokes`, or `stroke::none`.
constexpr stroke mark_named(char name) {
    switch (name) {
    case '.': return stroke::point;
    case ':': return stroke::colon;
    default: return stroke::none;
    }
}

} // namespace detail

/// The set of strokes with these standard letters, in either case: `strokes("ABG1")`. A '.' is the point and
/// a ':' is the colon. Any other character adds `stroke::unknown`, for which `print` returns `not_showable`.
constexpr stroke strokes(const char* letters) {
    uint32_t all = 0;
    for (; *letters != '\0'; ++letters) {
        stroke next = detail::standard_lettering[*letters];
        if (next == stroke::none) {
            next = detail::mark_named(*letters);
        }
        if (letters[1] == '1' || letters[1] == '2') {
            ++letters;
            next = detail::half_of(next, *letters);
        }
        all |= static_cast<uint32_t>(next == stroke::none ? stroke::unknown : next);
    }
    return static_cast<stroke>(all);
}

} // namespace segframe
