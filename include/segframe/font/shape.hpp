// The shape of a cell: which bit of a glyph word drives each stroke. Cells of one shape share a font.
#pragma once

#include "font.hpp"

namespace segframe::detail {

/// The strokes' slots as two numbers, which compare quickly and can be template arguments.
struct packed_shape {
    uint64_t low = 0;
    uint64_t high = 0;

    constexpr void connect(stroke electrode, unsigned index) {
        auto strokes = static_cast<uint32_t>(electrode) & low_bits(glyph_strokes);
        for (size_t each = 0; strokes != 0; ++each, strokes >>= 1) {
            (each < 8 ? low : high) |= (uint64_t{strokes & 1} * (index + 1)) << (each % 8 * 8);
        }
    }

    friend constexpr bool operator==(packed_shape left, packed_shape right) {
        return left.low == right.low && left.high == right.high;
    }
};

struct cell_shape {
    /// For each stroke, its bit plus one; 0 if the cell lacks it. Tied strokes have the same bit.
    uint8_t slots[cell_strokes]{};

    constexpr void connect(stroke electrode, unsigned index) {
        auto strokes = static_cast<uint32_t>(electrode);
        for (size_t each = 0; strokes != 0; ++each, strokes >>= 1) {
            if ((strokes & 1) != 0) {
                slots[each] = static_cast<uint8_t>(index + 1);
            }
        }
    }

    /// The glyph word that lights exactly these strokes; 0 if one is missing or tied to one that is not
    /// wanted.
    constexpr uint32_t draw(stroke wanted) const {
        uint32_t on = 0;
        uint32_t off = 0;
        auto strokes = static_cast<uint32_t>(wanted);
        for (const uint8_t slot : slots) {
            if (slot == 0 && (strokes & 1) != 0) {
                return 0;
            }
            ((strokes & 1) != 0 ? on : off) |= slot == 0 ? 0 : uint32_t{1} << (slot - 1);
            strokes >>= 1;
        }
        return strokes == 0 && (on & off) == 0 ? on : 0;
    }

    /// The best form of a glyph that this cell can draw, without falling back; 0 if there is none.
    constexpr uint32_t draw_own(const font& glyphs, unsigned glyph) const {
        for (const uint16_t form : access::state(glyphs).forms[glyph]) {
            if (const uint32_t bits = form == 0 ? 0 : draw(static_cast<stroke>(form)); bits != 0) {
                return bits;
            }
        }
        return 0;
    }

    constexpr uint32_t draw(const font& glyphs, unsigned glyph) const {
        const uint32_t own = draw_own(glyphs, glyph);
        return own != 0 || other_case(glyph) == glyph ? own : draw_own(glyphs, other_case(glyph));
    }

    static constexpr cell_shape unpacked(packed_shape packed) {
        cell_shape shape;
        for (size_t each = 0; each < glyph_strokes; ++each) {
            shape.slots[each] = static_cast<uint8_t>((each < 8 ? packed.low : packed.high) >> (each % 8 * 8));
        }
        return shape;
    }
};

constexpr unsigned glyph_of_digit(unsigned digit) {
    // On any cell, b and d read better than an 8 or a 0 with an upright.
    return glyph_of("0123456789AbCdEF"[digit]);
}

} // namespace segframe::detail
