// What a glass shows at one moment, read back as text and icon names.
#pragma once

#include <algorithm>

#include "interpreted_cells.hpp"
#include "reading.hpp"

namespace segframe::detail {
struct screen_access;
} // namespace segframe::detail

namespace segframe::host {

/// What a glass shows at one moment. `bench::screen` and `screen_of` make one.
class screen {
  public:
    /// For the library's own layers. Calls `is_lit` once with each `segment` of the glass. The table and its
    /// map must outlive the screen.
    template <class IsLit>
    screen(const glass_table& table, const detail::glass_map& map, const detail::glass_places& places,
           IsLit&& is_lit)
        : source_{&detail::access::state(table)}, state_{&map}, lit_(map.segments.size),
          positions_(map.segments.size) {
        for (size_t index = 0; index < map.segments.size; ++index) {
            lit_[index] = is_lit(places.of[index].crossing());
            positions_[index] = places.of[index].position;
        }
    }

    /// What a field shows, in UTF-8: one character for each cell, followed by its point and colon if they are
    /// lit. A blank cell is a space. Where characters look alike, digits win, so an O on seven segments reads
    /// as 0. Strokes or dots that are no character read as U+FFFD. Throws `std::out_of_range` if this glass
    /// lacks one of the cells.
    template <class Field> std::string text(Field field) const {
        const detail::interpreted_cells range{*state_, source_->glyphs, run_of(field)};
        std::string read;
        for (int cell = range.begin(); cell != range.end(); ++cell) {
            read += read_cell(range.number_of(cell));
        }
        return read;
    }

    /// What the whole glass shows, in UTF-8: each cell in the order of `cells()`, read as `text(field)` reads
    /// it.
    std::string text() const {
        std::string read;
        for (const size_t cell : cells()) {
            read += read_cell(cell);
        }
        return read;
    }

    /// True if the field is lit exactly as printing this content would light it. It is false for content that
    /// the field cannot show. Throws `std::out_of_range` if this glass lacks one of the cells.
    template <class Field, class Content> bool shows(Field field, const Content& content) const {
        const detail::interpreted_cells range{*state_, source_->glyphs, run_of(field)};
        detail::segment_states printed{lit_, positions_};
        return detail::write_content(range, printed, content) == status::ok && printed.lit == lit_;
    }

    /// The names of the icons that are lit, in the order of the table.
    std::vector<std::string> icons() const { return icons_that_are(true); }

    /// The names of the icons that are not lit, in the order of the table.
    std::vector<std::string> dark_icons() const { return icons_that_are(false); }

    /// Whether an icon, stroke or dot is lit. Throws `std::out_of_range` if the glass has no such name.
    bool lit(std::string_view name) const {
        const detail::link found = state_->find_name({name.data(), name.size()}, *source_);
        if (found == 0) {
            throw std::out_of_range{
                fmt::format("segframe: the glass has no icon or stroke \"{}\"", detail::printable(name))};
        }
        return lit_[found - 1U];
    }

    /// The numbers of the cells, in rising order; on a glass that is upside down or mirrored, falling.
    std::vector<size_t> cells() const {
        std::vector<size_t> numbers;
        for (size_t cell = 0; cell <= detail::last_cell; ++cell) {
            if (state_->has_cell(cell)) {
                numbers.push_back(cell);
            }
        }
        if (source_->turn.sideways) {
            std::reverse(numbers.begin(), numbers.end());
        }
        return numbers;
    }

    /// The lit strokes of the cell with this number, with its point and colon. A dot cell has none, and nor
    /// has a cell that the glass lacks.
    stroke strokes(size_t cell) const {
        if (!state_->has_cell(cell) || state_->is_dot_cell(cell)) {
            return stroke::none;
        }
        stroke found = stroke::none;
        for (detail::link each = state_->cells[cell]; each != 0; each = state_->at(each).next) {
            if (lit_[each - 1U]) {
                found = found | state_->at(each).strokes;
            }
        }
        return found;
    }

    /// True if two screens are of the same glass, and have the same segments lit.
    friend bool operator==(const screen& left, const screen& right) {
        return left.state_ == right.state_ && left.lit_ == right.lit_;
    }
    friend bool operator!=(const screen& left, const screen& right) { return !(left == right); }

  private:
    friend detail::access;
    friend detail::screen_access;

    std::vector<std::string> icons_that_are(bool wanted) const {
        std::vector<std::string> names;
        for (size_t index = 0; index < lit_.size(); ++index) {
            const detail::glass_segment& each = state_->segments[index];
            if (each.is_icon() && lit_[index] == wanted) {
                names.emplace_back(state_->name_of(each).data, each.name_size);
            }
        }
        return names;
    }

    std::string read_cell(size_t cell) const {
        if (state_->is_dot_cell(cell)) {
            return detail::read_picture(source_->glyphs, dots(cell));
        }
        const stroke all = strokes(cell);
        std::string read = detail::read_strokes(source_->glyphs, detail::shape_of(*state_, cell),
                                                detail::without(all, detail::marks));
        read += detail::overlaps(all, stroke::point) ? "." : "";
        read += detail::overlaps(all, stroke::colon) ? ":" : "";
        return read;
    }

    detail::dot_picture dots(size_t cell) const {
        const detail::dot_extent size = state_->dot_size(cell);
        detail::dot_picture picture = detail::blank_picture(size.columns, size.rows);
        if (size.columns == 0) {
            return picture;
        }
        for (detail::link each = state_->cells[cell]; each != 0; each = state_->at(each).next) {
            if (lit_[each - 1U]) {
                picture.set(state_->at(each).dot_column, state_->at(each).dot_row);
            }
        }
        return picture;
    }

    const detail::glass_source* source_;
    const detail::glass_map* state_;  ///< the map; `detail::access` finds it by this name
    std::vector<bool> lit_;           ///< for each segment of the map
    std::vector<uint16_t> positions_; ///< for each segment of the map, its bit in the image
};

/// What an image draws on a panel's glass, with no bus or model between: `screen_of<panel>(image)`.
template <class Panel> screen screen_of(const typename Panel::image& image) {
    return {Panel::glass, detail::parsed_for<Panel::glass>.map,
            detail::placed_for<typename Panel::plan, Panel::glass>.places,
            [&image](segment place) { return image.lit(place); }};
}

} // namespace segframe::host

/// Gives the library's pictures the segments of a screen by their index in the map, which counts from 0.
struct segframe::detail::screen_access {
    static bool is_lit(const host::screen& shown, size_t index) { return shown.lit_.at(index); }

    /// The dots of a cell. The picture has no columns for a segment cell.
    static dot_picture dots(const host::screen& shown, size_t cell) { return shown.dots(cell); }

    /// The segment with this name, as its index plus 1; or 0 if there is none.
    static link find(const host::screen& shown, std::string_view name) {
        return shown.state_->find_name({name.data(), name.size()}, *shown.source_);
    }
};
