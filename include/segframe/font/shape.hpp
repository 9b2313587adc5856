// The shape of a cell: which bit of a glyph word drives each stroke. Cells of one shape share a font.
//
// A *glyph word* has one bit for each electrode of a cell, and says which of them are lit. Strokes that are
// tied together on the glass are one electrode, so they have the same bit.
#pragma once

#include "font.hpp"

namespace segframe::detail {

/// A `cell_shape` without its marks, as two numbers that the compiler can compare in few steps. Each stroke
/// has one byte, which holds the same value as in `cell_shape::slots`.
struct packed_shape {
    uint64_t low = 0;  ///< strokes 0 to 7, from the lowest byte
    uint64_t high = 0; ///< strokes 8 to 15

    /// Records that bit `index` of the glyph word drives these strokes. Marks are ignored.
    constexpr void connect(stroke electrode, unsigned index) {
        auto strokes = static_cast<uint32_t>(electrode) & low_bits(glyph_strokes);
        for (size_t each = 0; strokes != 0; ++each, strokes >>= 1) {
            if ((strokes & 1) != 0) {
                uint64_t& half = each < 8 ? low : high;
                half |= uint64_t{index + 1} << (each % 8 * 8);
            }
        }
    }

    friend constexpr bool operator==(packed_shape left, packed_shape right) {
        return left.low == right.low && left.high == right.high;
    }
};

/// Says which bit of a glyph word drives each stroke and mark of a cell.
struct cell_shape {
    /// For each stroke, the index of its bit plus one; 0 if the cell lacks the stroke.
    uint8_t slots[cell_strokes]{};

    /// Records that bit `index` of the glyph word drives these strokes.
    constexpr void connect(stroke electrode, unsigned index) {
        auto strokes = static_cast<uint32_t>(electrode);
        for (size_t each = 0; strokes != 0; ++each, strokes >>= 1) {
            if ((strokes & 1) != 0) {
                slots[each] = static_cast<uint8_t>(index + 1);
            }
        }
    }

    /// The glyph word that lights exactly these strokes. It is 0 if the cell lacks one of them, or if one is
    /// tied to a stroke that is not wanted.
    constexpr uint32_t draw(stroke wanted) const {
        uint32_t on = 0;
        uint32_t off = 0;
        auto strokes = static_cast<uint32_t>(wanted);
        for (const uint8_t* slot = slots; slot != slots + cell_strokes; ++slot, strokes >>= 1) {
            if (*slot == 0) {
                if ((strokes & 1) != 0) {
                    return 0;
                }
            } else if ((strokes & 1) != 0) {
                on |= uint32_t{1} << (*slot - 1);
            } else {
                off |= uint32_t{1} << (*slot - 1);
            }
        }
        // A stroke that is left over is `stroke::unknown`. A bit that is both on and off drives tied strokes,
        // of which only some are wanted.
        return strokes == 0 && (on & off) == 0 ? on : 0;
    }

    /// The glyph word for the first form of a glyph that this cell can light exactly; 0 if there is none.
    constexpr uint32_t draw_own(const font& glyphs, unsigned glyph) const {
        for (const uint16_t form : access::state(glyphs).forms[glyph]) {
            if (form == 0) {
                continue;
            }
            if (const uint32_t word = draw(static_cast<stroke>(form)); word != 0) {
                return word;
            }
        }
        return 0;
    }

    /// The glyph word that this cell shows for a glyph; 0 if it cannot show it. A letter with no form that
    /// suits the cell falls back to its other case.
    constexpr uint32_t draw(const font& glyphs, unsigned glyph) const {
        const uint32_t own = draw_own(glyphs, glyph);
        if (own != 0 || other_case(glyph) == glyph) {
            return own;
        }
        return draw_own(glyphs, other_case(glyph));
    }

    /// The shape that `packed` stands for. It has no marks.
    static constexpr cell_shape unpacked(packed_shape packed) {
        cell_shape shape;
        for (size_t each = 0; each < glyph_strokes; ++each) {
            const uint64_t half = each < 8 ? packed.low : packed.high;
            shape.slots[each] = static_cast<uint8_t>(half >> (each % 8 * 8));
        }
        return shape;
    }
};

/// The glyph of a digit from 0 to 15. It uses a small b and d, because on segments the capitals look too much
/// like 8 and 0.
constexpr unsigned glyph_of_digit(unsigned digit) { return glyph_of("0123456789AbCdEF"[digit]); }

} // namespace segframe::detail
