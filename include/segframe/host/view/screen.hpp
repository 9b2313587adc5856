// What a glass shows at one moment, read back as text and icon names.
#pragma once

#include <algorithm>

#include "interpreted_cells.hpp"

namespace segframe::detail {
struct screen_access;
} // namespace segframe::detail

namespace segframe::host {

class screen {
  public:
    /// `is_lit` is asked about each `segment`. The table and its map must outlive the screen.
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

    /// One character a cell, with points and colons after it. Where characters look alike, digits win, so
    /// an O reads as 0. Strokes that are no character read as U+FFFD.
    template <class Field> std::string text(Field field) const {
        const detail::interpreted_cells range{*state_, source_->glyphs, run_of(field)};
        std::string read;
        for (int cell = range.begin(); cell != range.end(); ++cell) {
            read += read_cell(range.number_of(cell));
        }
        return read;
    }

    /// Every cell, in the order of `cells()`.
    std::string text() const {
        std::string read;
        for (const size_t cell : cells()) {
            read += read_cell(cell);
        }
        return read;
    }

    /// Whether the field is lit exactly as printing this content would light it.
    template <class Field, class Content> bool shows(Field field, const Content& content) const {
        detail::segment_states printed{lit_, positions_};
        return detail::write_content(detail::interpreted_cells{*state_, source_->glyphs, run_of(field)},
                                     printed, content) == status::ok &&
               printed.lit == lit_;
    }

    /// The names of the icons that are lit, in the order of the table.
    std::vector<std::string> icons() const { return icons_that_are(true); }
    std::vector<std::string> dark_icons() const { return icons_that_are(false); }

    /// For an icon or a stroke. Throws if the glass has no such name.
    bool lit(std::string_view name) const {
        const detail::link found = state_->find_name({name.data(), name.size()}, *source_);
        if (found == 0) {
            throw std::out_of_range{
                fmt::format("segframe: the glass has no icon or stroke \"{}\"", detail::printable(name))};
        }
        return lit_[found - 1U];
    }

    /// In rising order; on a glass that is upside down or mirrored, falling.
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

    /// The strokes of a cell that are lit.
    stroke strokes(size_t cell) const {
        stroke found = stroke::none;
        for (detail::link each = state_->has_cell(cell) ? state_->cells[cell] : 0; each != 0;
             each = state_->at(each).next) {
            found = found | (lit_[each - 1U] ? state_->at(each).strokes : stroke::none);
        }
        return found;
    }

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
            if (each.strokes == stroke::none && lit_[index] == wanted) {
                names.emplace_back(state_->name_of(each).data, each.name_size);
            }
        }
        return names;
    }

    std::string read_cell(size_t cell) const {
        const stroke all = strokes(cell);
        return read_glyph(detail::shape_of(*state_, cell),
                          all & static_cast<stroke>(detail::low_bits(detail::glyph_strokes))) +
               (detail::overlaps(all, stroke::point) ? "." : "") +
               (detail::overlaps(all, stroke::colon) ? ":" : "");
    }

    std::string read_glyph(const detail::cell_shape& shape, stroke shown) const {
        constexpr std::string_view likeliest_first =
            "0123456789-ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz\xB0"
            "_=+/\\*[]()<>?!\"'#$%&,.:;@^`{|}~";
        if (shown == stroke::none) {
            return " ";
        }
        const uint32_t wanted = shape.draw(shown);
        const bool lacks_a_point = shape.draw(stroke::point) == 0;
        if (lacks_a_point && shape.draw_own(source_->glyphs, detail::glyph_of('.')) == wanted) {
            return "."; // on 14 segments it looks like a comma
        }
        for (const char each : likeliest_first) {
            // Comparing forms is much cheaper than drawing them, and leaves few to draw.
            const auto& forms = detail::access::state(source_->glyphs).forms[detail::glyph_of(each)];
            if (std::count(std::begin(forms), std::end(forms), static_cast<uint32_t>(shown)) != 0 &&
                shape.draw_own(source_->glyphs, detail::glyph_of(each)) == wanted) {
                return each == degree_sign ? "\xC2\xB0" : std::string{each};
            }
        }
        const auto& extras = detail::access::state(source_->glyphs).extras;
        for (unsigned index = 0; index < extras.size; ++index) {
            if (shape.draw_own(source_->glyphs, detail::glyph_count + index) == wanted) {
                return detail::unpacked_bytes(extras[index]);
            }
        }
        return std::string{detail::replacement_character};
    }

    const detail::glass_source* source_;
    const detail::glass_map* state_;
    std::vector<bool> lit_;
    std::vector<uint16_t> positions_;
};

/// What an image draws on a panel's glass, with no bus or model between.
template <class Panel> screen screen_of(const typename Panel::image& image) {
    return {Panel::glass, detail::parsed_for<Panel::glass>.map,
            detail::placed_for<typename Panel::plan, Panel::glass>.places,
            [&image](segment place) { return image.lit(place); }};
}

} // namespace segframe::host

/// Segments by their place in the table.
struct segframe::detail::screen_access {
    static bool is_lit(const host::screen& shown, size_t index) { return shown.lit_.at(index); }

    static link find(const host::screen& shown, std::string_view name) {
        return shown.state_->find_name({name.data(), name.size()}, *shown.source_);
    }
};
