// Finds the characters beyond ASCII that a program has added to its font.
#pragma once

#include "../glass/glass_table.hpp"
#include "../support/lookup.hpp"

namespace segframe::detail {

/// The extra glyphs in the font of a glass. Firmware keeps their UTF-8 bytes in a table in flash.
template <const glass_table& Glass> class extra_glyphs {
    static constexpr const font_table& glyphs = access::state(access::state(Glass).glyphs);

    static constexpr uint32_t find_largest() {
        uint32_t largest = 0;
        for (const uint32_t each : glyphs.extras) {
            largest = larger(largest, each);
        }
        return largest;
    }

    struct row {
        uint_holding<find_largest()> utf8_bytes;

        static constexpr row of_row(size_t index) {
            return {static_cast<decltype(utf8_bytes)>(glyphs.extras[index])};
        }
    };

  public:
    /// False if the font has no extra glyph, so that a writer needs no code to look for one.
    static constexpr bool may_have_extra_glyphs = glyphs.extras.size != 0;

    /// The glyph of the character with these UTF-8 bytes, the last one lowest; or `no_glyph`.
    static constexpr unsigned extra_glyph([[maybe_unused]] uint32_t utf8_bytes) {
        constexpr unsigned count = glyphs.extras.size;
        if constexpr (count != 0) {
            for (unsigned index = 0; index < count; ++index) {
                if (load(row_table<row, 0, count>::rows.items[index].utf8_bytes) == utf8_bytes) {
                    return glyph_count + index;
                }
            }
        }
        return no_glyph;
    }
};

} // namespace segframe::detail
