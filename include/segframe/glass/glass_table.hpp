// A glass's pin table as the user gives it: the text, and what the text cannot say.
#pragma once

#include "../font/default_font.hpp"
#include "dot_grid.hpp"
#include "rules.hpp"
#include "turning.hpp"

namespace segframe {

inline constexpr size_t most_glass_bytes = 16384;
inline constexpr size_t most_glass_segments = 1024;
inline constexpr size_t most_glass_rules = 32;

namespace detail {

struct glass_source {
    const char* text = "";
    size_t size = 0;
    segframe::lettering letters;
    segframe::font glyphs = default_font;
    list<uint16_t, most_pins> wiring;
    bool wiring_is_first_pin = false;
    list<name_rule, most_glass_rules> rules;
    bool too_many_rules = false;
    list<grid_source, most_dot_grids> grids;
    bool too_many_grids = false;
    turning turn;
    unsigned pin_column = 0; ///< from 1; 0 lets the table decide
    bool as_written = false;

    constexpr void add_rule(slice name, slice meaning) {
        too_many_rules = !rules.add({without_single_quotes(name), meaning});
    }

    /// True if a grid has dots that need no entries, so that the table may be empty.
    constexpr bool has_unnamed_dots() const {
        for (const grid_source& grid : grids) {
            if (grid.has_corner) {
                return true;
            }
        }
        return false;
    }
};

} // namespace detail

/// The text is parsed and checked when a panel names it; docs/glass-tables.md gives the format.
class glass_table {
  public:
    template <size_t Size>
    constexpr explicit glass_table(const char (&text)[Size])
        : glass_table{text, Size - (text[Size - 1] == '\0' ? 1 : 0)} {}

    template <class Pointer, detail::enable_if_t<detail::one_of<Pointer, const char*, char*>, bool> = true>
    constexpr explicit glass_table(const Pointer& /*text*/) {
        static_assert(detail::always_false<Pointer>,
                      "segframe: give the table as a literal or an array, or as glass_table{text, size}");
    }

    /// The text must outlive the table.
    constexpr glass_table(const char* text, size_t size) {
        state_.text = text;
        state_.size = size;
    }

    /// For a table of the glass's own pins: the chip pin of each, in the order of the table.
    template <size_t Count>
    [[nodiscard]] constexpr glass_table wired_to(const pin (&chip_pins)[Count]) const {
        static_assert(Count <= detail::most_pins, "segframe: a wiring list has at most 255 pins");
        glass_table changed = *this;
        changed.state_.wiring.size = 0;
        changed.state_.wiring_is_first_pin = false;
        for (const pin each : chip_pins) {
            changed.state_.wiring.add(static_cast<uint16_t>(each.value));
        }
        return changed;
    }

    template <class... Pins>
    constexpr glass_table wired_to(pin /*first*/, pin /*second*/, Pins... /*more*/) const {
        static_assert(detail::always_false<Pins...>,
                      "segframe: put the pins in braces: wired_to({10, 11, 14})");
        return *this;
    }

    /// For a table of the glass's own pins: its lowest goes to `first`, and the rest follow in order.
    [[nodiscard]] constexpr glass_table wired_from(pin first) const {
        glass_table changed = wired_to({first});
        changed.state_.wiring_is_first_pin = true;
        return changed;
    }

    [[nodiscard]] constexpr glass_table lettering(const segframe::lettering& letters) const {
        glass_table changed = *this;
        changed.state_.letters = letters;
        return changed;
    }

    /// Says what some entries mean: `read("P{n}", "{n}DP")`. The strings must outlive the table.
    [[nodiscard]] constexpr glass_table read(const char* name, const char* meaning) const {
        glass_table changed = *this;
        changed.state_.add_rule({name, detail::length_of(name)}, {meaning, detail::length_of(meaning)});
        return changed;
    }

    /// Makes cells of dots, which are otherwise icons. Call it once for each grid, up to 8 times.
    [[nodiscard]] constexpr glass_table dots(const dot_grid& grid) const {
        glass_table changed = *this;
        changed.state_.too_many_grids = !changed.state_.grids.add(detail::access::state(grid));
        return changed;
    }

    /// Both turn the strokes. Cells keep their numbers, so a field then runs as `cells<4, 1>`.
    [[nodiscard]] constexpr glass_table mirrored() const {
        glass_table changed = *this;
        changed.state_.turn.sideways = !state_.turn.sideways;
        return changed;
    }

    [[nodiscard]] constexpr glass_table upside_down() const {
        glass_table changed = mirrored();
        changed.state_.turn.vertically = !state_.turn.vertically;
        return changed;
    }

    /// Where two columns hold pin numbers: the one that is wired, counted from 1.
    [[nodiscard]] constexpr glass_table pin_column(unsigned number) const {
        glass_table changed = *this;
        changed.state_.pin_column = number;
        return changed;
    }

    /// Says that the table means what it seems to, so that it draws no warning.
    [[nodiscard]] constexpr glass_table as_written() const {
        glass_table changed = *this;
        changed.state_.as_written = true;
        return changed;
    }

    [[nodiscard]] constexpr glass_table font(const segframe::font& glyphs) const {
        glass_table changed = *this;
        changed.state_.glyphs = glyphs;
        return changed;
    }

  private:
    friend detail::access;
    detail::glass_source state_;
};

/// For a display that is driven by pin and common alone.
inline constexpr glass_table no_glass{""};

namespace detail {

template <const glass_table& Glass> struct glass_tag {};

/// A type for a table, for the layers that know nothing of tables.
template <const glass_table& Glass>
using tag_of = conditional_t<is_same_v<glass_tag<Glass>, glass_tag<no_glass>>, void, glass_tag<Glass>>;

} // namespace detail

} // namespace segframe
