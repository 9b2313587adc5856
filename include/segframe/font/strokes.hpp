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

/// A set of strokes: combine them with `|`.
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

constexpr stroke operator|(stroke left, stroke right) {
    return static_cast<stroke>(static_cast<uint32_t>(left) | static_cast<uint32_t>(right));
}
constexpr stroke operator&(stroke left, stroke right) {
    return static_cast<stroke>(static_cast<uint32_t>(left) & static_cast<uint32_t>(right));
}

namespace detail {

inline constexpr size_t glyph_strokes = 16;
inline constexpr size_t cell_strokes = 18; ///< with the point and the colon
inline constexpr stroke marks = stroke::point | stroke::colon;

constexpr bool overlaps(stroke left, stroke right) { return (left & right) != stroke::none; }
constexpr stroke without(stroke all, stroke dropped) {
    return all & static_cast<stroke>(~static_cast<uint32_t>(dropped));
}
constexpr stroke nth_stroke(size_t index) { return static_cast<stroke>(uint32_t{1} << index); }
constexpr char to_upper(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 32) : letter;
}
constexpr bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

/// The left ('1') or right ('2') half of a bar; nothing for any other stroke.
constexpr stroke half_of(stroke bar, char side) {
    if (bar != stroke::a && bar != stroke::d && bar != stroke::g) {
        return stroke::none;
    }
    return bar & (side == '1' ? stroke::a1 | stroke::d1 | stroke::g1 : stroke::a2 | stroke::d2 | stroke::g2);
}

} // namespace detail

/// Which stroke each letter of a glass table means.
class lettering {
  public:
    /// The lettering drawn at the top of this file.
    static constexpr lettering standard() { return {}; }

    /// As on ST's Discovery boards.
    static constexpr lettering st() {
        lettering without_l;
        without_l.strokes_[slot('L')] = stroke::none; // no icon either: a table with 1L is not ST's
        return without_l.letter('G', stroke::g1)
            .letter('M', stroke::g2)
            .letter('P', stroke::m)
            .letter('Q', stroke::n)
            .letter('N', stroke::l);
    }

    /// As on Varitronix's VIM-878.
    static constexpr lettering vim878() {
        return standard()
            .letter('G', stroke::g1)
            .letter('K', stroke::g2)
            .letter('I', stroke::j)
            .letter('J', stroke::k);
    }

    /// Gives a letter another meaning. With `stroke::none`, its entries are icons, and cause no warning.
    [[nodiscard]] constexpr lettering letter(char name, stroke meaning) const {
        lettering changed = *this;
        changed.strokes_[slot(name)] = meaning;
        changed.is_icon_[slot(name)] = meaning == stroke::none;
        return changed;
    }

    constexpr stroke operator[](char name) const {
        return slot(name) < letters ? strokes_[slot(name)] : stroke::none;
    }

    /// True if `letter(name, stroke::none)` said that the entries with this letter are icons.
    friend constexpr bool is_icon_letter(const lettering& all, char name) { return all.is_icon_[slot(name)]; }

  private:
    static constexpr size_t letters = 26;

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
} // namespace detail

/// Strokes by their standard letters: "ABG1". A '.' is the point and a ':' the colon.
constexpr stroke strokes(const char* letters) {
    uint32_t all = 0;
    for (; *letters != '\0'; ++letters) {
        stroke next = *letters == '.'   ? stroke::point
                      : *letters == ':' ? stroke::colon
                                        : detail::standard_lettering[*letters];
        if (letters[1] == '1' || letters[1] == '2') {
            next = detail::half_of(next, *++letters);
        }
        all |= static_cast<uint32_t>(next == stroke::none ? stroke::unknown : next);
    }
    return static_cast<stroke>(all);
}

} // namespace segframe
