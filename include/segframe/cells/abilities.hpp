// What each cell of a glass can show. The writers ask this before they write, and most answers are constants.
#pragma once

#include "../font/dot_font.hpp"
#include "../font/shape.hpp"
#include "../font/symbol.hpp"
#include "../reader/parser.hpp"

namespace segframe::detail {

/// The shape of a cell, without regard to its wiring: the electrodes take bits in the order in which the map
/// links them. The shape of a dot cell is empty.
constexpr cell_shape shape_of(const glass_map& map, size_t cell) {
    cell_shape shape;
    if (map.is_dot_cell(cell)) {
        return shape;
    }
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

/// The bits of `cell_facts::abilities`. A cell that cannot show a zero is not a whole digit.
enum ability : uint8_t { can_show_zero = 1, can_show_dash = 2 };

/// What one cell can show. The members are plain integers, so that `lookup` can read them.
struct cell_facts {
    uint32_t abilities = 0;   ///< a set of `ability` bits
    uint32_t marks = 0;       ///< a `mark_set`: the marks that it has as electrodes
    uint32_t mark_glyphs = 0; ///< a `mark_set`: the marks that it can show as characters
};

/// Answers whether one cell has a form or a picture for a character.
class glyph_finder {
  public:
    constexpr glyph_finder(const glass_map& map, const font& glyphs, size_t cell)
        : glyphs_{glyphs}, shape_{shape_of(map, cell)}, dots_{map.dot_size(cell)} {}

    constexpr bool shows(char character) const {
        if (dots_.columns != 0) {
            return !picture_of(glyphs_, glyph_of(character), dots_.columns, dots_.rows).is_blank();
        }
        return shape_.draw(glyphs_, glyph_of(character)) != 0;
    }

  private:
    const font& glyphs_;
    cell_shape shape_;
    dot_extent dots_;
};

constexpr cell_facts facts_of_cell(const glass_map& map, const font& glyphs, size_t number) {
    const glyph_finder finder{map, glyphs, number};
    const auto if_shown = [&finder](char character, auto answer) {
        return finder.shows(character) ? static_cast<uint32_t>(answer) : 0;
    };
    cell_facts facts;
    facts.abilities = if_shown('0', can_show_zero) | if_shown('-', can_show_dash);
    facts.marks = static_cast<uint32_t>(marks_of_cell(map, number));
    facts.mark_glyphs = if_shown('.', mark_set::point) | if_shown(':', mark_set::colon);
    return facts;
}

/// Names the first bitmap of the font that fits no cell, on a glass that has dot cells.
constexpr problem check_bitmaps(const glass_map& map, const font& glyphs) {
    if (access::state(glyphs).bitmaps.size == 0) {
        return {};
    }
    bool sizes[most_dots_a_side + 1][most_dots_a_side + 1]{};
    bool has_dots = false;
    for (size_t cell = 0; cell <= last_cell; ++cell) {
        sizes[map.dot_size(cell).columns][map.dot_size(cell).rows] = true;
        has_dots = has_dots || map.is_dot_cell(cell);
    }
    for (const font_bitmap& each : access::state(glyphs).bitmaps) {
        if (has_dots && !sizes[each.picture.columns][each.picture.rows]) {
            return {fault::bitmap_size, each.picture.columns, each.picture.rows};
        }
    }
    return {};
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

/// The `cell_facts` of every cell of a glass, as rows for `lookup`.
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

    /// The marks that at least one cell of the glass has as electrodes.
    static constexpr mark_set marks_of_any() {
        mark_set found = mark_set::none;
        for (const cell_facts& cell : value) {
            found = found | static_cast<mark_set>(cell.marks);
        }
        return found;
    }
};

} // namespace segframe::detail
