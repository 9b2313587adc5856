// Cells for the text writers on a glass that is known only at run time.
#pragma once

#include <stdexcept>

#include "../../content/content.hpp"
#include "../words.hpp"

namespace segframe::detail {

/// A glyph word with one bit for each electrode of a cell, in the order of its chain.
inline cell_shape shape_of(const glass_map& map, size_t cell) {
    cell_shape shape;
    unsigned index = 0;
    for (link each = map.cells[cell]; each != 0; each = map.at(each).next) {
        shape.connect(map.at(each).strokes, index++);
    }
    return shape;
}

/// `Store` is called with each segment and its state.
class interpreted_cells {
  public:
    using bits = uint32_t;
    using cursor = size_t;
    static constexpr bool dashes_in_loop = false;
    template <size_t Base> static constexpr bool shows_every_digit = false;

    interpreted_cells(const glass_map& map, const font& glyphs, cell_run run)
        : map_{&map}, glyphs_{&glyphs}, run_{run} {
        if (const problem found = check_cells(map, run)) {
            throw std::out_of_range{host::to_string(found)};
        }
    }

    static cursor begin() { return 0; }
    cursor end() const { return size(); }
    size_t size() const { return run_.size(); }
    size_t number_of(size_t cell) const { return run_[cell]; }
    bool has_points() const { return any_has(stroke::point); }
    bool has_colons() const { return any_has(stroke::colon); }

    size_t extra_count() const { return access::state(*glyphs_).extras.size; }
    uint32_t extra(size_t index) const { return access::state(*glyphs_).extras[index]; }

    bits draw(size_t cell, stroke wanted) const { return shape_of(*map_, number_of(cell)).draw(wanted); }
    bits glyph(size_t cell, unsigned index) const {
        return shape_of(*map_, number_of(cell)).draw(*glyphs_, index);
    }
    template <size_t Base> bits digit(size_t cell, unsigned value) const {
        return glyph(cell, glyph_of_digit(value));
    }
    bits dash(size_t cell) const { return glyph(cell, glyph_of('-')); }
    bits point(size_t cell) const { return draw(cell, stroke::point); }
    bits colon(size_t cell) const { return draw(cell, stroke::colon); }

    template <class Store> void put(Store& store, size_t cell, bits lit) const {
        for (link each = map_->cells[number_of(cell)]; each != 0; each = map_->at(each).next, lit >>= 1) {
            store(each, (lit & 1) != 0);
        }
    }

  private:
    bool any_has(stroke mark) const {
        for (size_t cell = 0; cell < size(); ++cell) {
            if (map_->find_stroke(number_of(cell), mark) != 0) {
                return true;
            }
        }
        return false;
    }

    const glass_map* map_;
    const font* glyphs_;
    cell_run run_;
};

} // namespace segframe::detail
