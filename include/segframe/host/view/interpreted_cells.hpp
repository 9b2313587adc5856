// Cells for the text writers on a glass that is known only at run time.
#pragma once

#include <algorithm>
#include <stdexcept>

#include "../../content/content.hpp"
#include "../words.hpp"
#include "segment_states.hpp"

namespace segframe::detail {

/// A field for the writers, read from the glass's map as it is needed. content/cells_contract.hpp describes
/// the members. Its store is anything that can be called with a segment's `link` and its new state.
class interpreted_cells {
  public:
    using cursor = int;
    using glyph = unsigned;

    /// The map and the font must outlive it. Throws `std::out_of_range` if the glass lacks one of the cells.
    interpreted_cells(const glass_map& map, const font& glyphs, cell_run run)
        : map_{&map}, glyphs_{&glyphs}, run_{run}, end_{static_cast<cursor>(run.size())} {
        if (const problem found = check_cells(map, run)) {
            throw std::out_of_range{host::to_string(found)};
        }
        for (size_t index = 0; index < run.size(); ++index) {
            marks_.add(facts_of_cell(map, glyphs, run[index]));
        }
    }

    cursor begin() const { return begin_; }
    cursor end() const { return end_; }
    size_t size() const { return static_cast<size_t>(end_ - begin_); }
    /// The number that the table gives the cell at this cursor.
    size_t number_of(cursor cell) const { return run_[static_cast<size_t>(cell)]; }
    bool has(mark_set wanted) const { return includes(static_cast<mark_set>(marks_.electrodes), wanted); }

    static constexpr bool may_give_cells_to_marks = true;
    bool gives_a_cell_to(mark_set mark) const {
        return includes(static_cast<mark_set>(marks_.in_own_cells()), mark);
    }

    interpreted_cells part(cursor first, cursor stop) const {
        interpreted_cells some = *this;
        some.begin_ = first;
        some.end_ = stop;
        return some;
    }

    static glyph character(unsigned index) { return index; }
    template <unsigned Base> static glyph digit(unsigned value) { return glyph_of_digit(value); }
    static glyph glyph_for(filler wanted) { return glyph_of(wanted == filler::dash ? '-' : ' '); }
    static glyph glyph_for(mark_set mark) { return glyph_of(mark == mark_set::point ? '.' : ':'); }

    static constexpr bool may_have_extra_glyphs = true;
    unsigned extra_glyph(uint32_t utf8_bytes) const {
        const auto& extras = access::state(*glyphs_).extras;
        const auto* const found = std::find(extras.begin(), extras.end(), utf8_bytes);
        return found == extras.end() ? no_glyph : glyph_count + static_cast<unsigned>(found - extras.begin());
    }

    static constexpr bool may_have_dots = true;
    bool is_dots(cursor cell) const { return map_->is_dot_cell(number_of(cell)); }

    bool shows_zero(cursor cell) const { return glyph_finder{*map_, *glyphs_, number_of(cell)}.shows('0'); }
    bool shows_dash(cursor cell) const { return glyph_finder{*map_, *glyphs_, number_of(cell)}.shows('-'); }

    bool shows_marks(cursor cell, mark_set wanted) const {
        const mark_set own = marks_of_cell(*map_, number_of(cell));
        return (own | wanted) == own;
    }

    template <class Store> missing show(Store& store, cursor cell, glyph wanted, mark_set with) const {
        if (const dot_extent size = map_->dot_size(number_of(cell)); size.columns != 0) {
            const dot_picture picture = picture_of(*glyphs_, wanted, size.columns, size.rows);
            show_picture(store, cell, picture);
            const auto lacking_marks =
                static_cast<missing>(with); // a dot cell has no point or colon of its own
            return (picture.is_blank() ? missing::glyph : missing::nothing) | lacking_marks;
        }
        const uint32_t word = word_for(cell, wanted);
        put(store, cell, word, with);
        const missing lacking = word == 0 ? missing::glyph : missing::nothing;
        return shows_marks(cell, with) ? lacking : lacking | missing::mark;
    }

    template <class Store> bool show_strokes(Store& store, cursor cell, stroke wanted) const {
        const stroke unmarked = without(wanted, marks);
        const uint32_t word = shape_of(*map_, number_of(cell)).draw(unmarked);
        put(store, cell, word, marks_among(wanted));
        return (word != 0 || unmarked == stroke::none) && shows_marks(cell, marks_among(wanted));
    }

    bool fits(cursor cell, const dot_picture& picture) const {
        const dot_extent size = map_->dot_size(number_of(cell));
        return picture.has_size(size.columns, size.rows);
    }

    template <class Store> void show_picture(Store& store, cursor cell, const dot_picture& picture) const {
        for (link each = map_->cells[number_of(cell)]; each != 0; each = map_->at(each).next) {
            store(each, picture.at(map_->at(each).dot_column, map_->at(each).dot_row));
        }
    }

    mark_set lit_marks(const segment_states& states, cursor cell) const {
        mark_set found = mark_set::none;
        for (link each = map_->cells[number_of(cell)]; each != 0; each = map_->at(each).next) {
            found = found | (states[each] ? marks_among(map_->at(each).strokes) : mark_set::none);
        }
        return found;
    }

  private:
    /// One bit for each segment of the cell, set if the glyph lights it. The cell's first segment is lowest.
    uint32_t word_for(cursor cell, glyph wanted) const {
        return shape_of(*map_, number_of(cell)).draw(*glyphs_, wanted);
    }

    /// Writes every segment of the cell. It lights those in `word`, and the marks in `with`.
    template <class Store> void put(Store& store, cursor cell, uint32_t word, mark_set with) const {
        for (link each = map_->cells[number_of(cell)]; each != 0; each = map_->at(each).next, word >>= 1) {
            store(each, (word & 1) != 0 || includes(with, marks_among(map_->at(each).strokes)));
        }
    }

    const glass_map* map_;
    const font* glyphs_;
    cell_run run_;
    cursor begin_ = 0;
    cursor end_;
    field_marks marks_;
};

} // namespace segframe::detail
