// What each cell of a glass can show. The writers ask this before they write, and most answers are constants.
#pragma once

#include "../font/dot_font.hpp"
#include "../font/shape.hpp"
#include "../font/symbol.hpp"
#include "../reader/parser.hpp"

namespace segframe::detail {

/// A glyph word with one bit for each electrode of a cell, in the order of its chain.
constexpr cell_shape shape_of(const glass_map& map, size_t cell) {
    cell_shape shape;
    unsigned index = 0;
    for (link each = map.cells[cell]; each != 0; each = map.at(each).next) {
        shape.connect(map.at(each).strokes, index++);
    }
    return shape;
}

/// The marks that a cell has as electrodes.
constexpr mark_set marks_of_cell(const glass_map& map, size_t number) {
    return marks_among(map.strokes_of(number));
}

enum ability : uint8_t { can_show_zero = 1, can_show_dash = 2 };

struct cell_facts {
    uint32_t abilities = 0;
    uint32_t marks = 0;       ///< a `mark_set`: the marks that it has as electrodes
    uint32_t mark_glyphs = 0; ///< a `mark_set`: the marks that it can show as characters
};

/// True if a cell of this shape can show each of the characters.
constexpr bool shows_all(const cell_shape& shape, const font& glyphs, const char* characters) {
    while (*characters != '\0' && shape.draw(glyphs, glyph_of(*characters)) != 0) {
        ++characters;
    }
    return *characters == '\0';
}

constexpr cell_facts facts_of_cell(const glass_map& map, const font& glyphs, size_t number) {
    const cell_shape shape = shape_of(map, number);
    cell_facts facts{0, static_cast<uint32_t>(marks_of_cell(map, number))};
    facts.abilities |= shows_all(shape, glyphs, "0") ? uint32_t{can_show_zero} : 0;
    facts.abilities |= shows_all(shape, glyphs, "-") ? uint32_t{can_show_dash} : 0;
    facts.mark_glyphs |= shows_all(shape, glyphs, ".") ? static_cast<uint32_t>(mark_set::point) : 0;
    facts.mark_glyphs |= shows_all(shape, glyphs, ":") ? static_cast<uint32_t>(mark_set::colon) : 0;
    return facts;
}

/// The marks of a field, from those of its cells.
struct field_marks {
    uint32_t electrodes = 0; ///< a `mark_set`: those that any cell has
    uint32_t glyphs = 0;     ///< a `mark_set`: those that any cell can show as characters

    constexpr void add(const cell_facts& cell) {
        electrodes |= cell.marks;
        glyphs |= cell.mark_glyphs;
    }

    /// The marks that take a cell of their own in a number.
    constexpr uint32_t in_own_cells() const { return glyphs & ~electrodes; }
};

template <const glass_table& Glass> class cell_abilities {
    static constexpr const glass_map& map = parsed_for<Glass>.map;

    static constexpr auto find() {
        list<cell_facts, map.cell_count()> found;
        for (size_t number = 0; number <= last_cell; ++number) {
            if (map.has_cell(number)) {
                found.add(facts_of_cell(map, access::state(Glass).glyphs, number));
            }
        }
        return found;
    }

  public:
    /// For each cell, in the order of their numbers.
    static constexpr auto value = find();

    /// True if a mark could take a cell of its own between two digits, somewhere on the glass.
    static constexpr bool has_room_for_mark_glyphs() {
        bool found = false;
        for (size_t middle = 1; middle + 1 < value.size; ++middle) {
            const uint32_t electrodes =
                value[middle - 1].marks | value[middle].marks | value[middle + 1].marks;
            found = found || (value[middle].mark_glyphs & ~electrodes) != 0;
        }
        return found;
    }

    static constexpr mark_set marks_of_any() {
        mark_set found = mark_set::none;
        for (const cell_facts& cell : value) {
            found = found | static_cast<mark_set>(cell.marks);
        }
        return found;
    }
};

} // namespace segframe::detail
