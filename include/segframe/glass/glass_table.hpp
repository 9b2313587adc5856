// A glass's pin table as the user gives it: the text, and what the text cannot say.
#pragma once

#include "../font/default_font.hpp"
#include "dot_grid.hpp"
#include "rules.hpp"
#include "turning.hpp"

namespace segframe {

/// The longest text of a glass table, in bytes.
inline constexpr size_t most_glass_bytes = 16384;
/// The most segments that a glass can have, counting strokes, dots and icons.
inline constexpr size_t most_glass_segments = 1024;
/// The most `read` rules that a glass table can have.
inline constexpr size_t most_glass_rules = 32;

namespace detail {

/// What a `glass_table` was told.
struct glass_source {
    const char* text = "";
    size_t size = 0;
    segframe::lettering letters;
    segframe::font glyphs = default_font;
    list<uint16_t, most_pins> wiring; ///< chip pins; empty if none were given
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

/// The pin table of a glass, with what its text cannot say. Each member function returns a changed copy. The
/// table is parsed when a `panel` names it, and an error in it is then a compile error that gives the line.
/// docs/glass-tables.md describes the format.
class glass_table {
  public:
    /// Takes the text as a string literal or an array, which must outlive the table.
    template <size_t Size>
    constexpr explicit glass_table(const char (&text)[Size])
        : glass_table{text, Size - (text[Size - 1] == '\0' ? 1 : 0)} {}

    /// A pointer has no length, so this is a compile error that says what to write.
    template <class Pointer, detail::enable_if_t<detail::one_of<Pointer, const char*, char*>, bool> = true>
    constexpr explicit glass_table(const Pointer& /*text*/) {
        static_assert(detail::always_false<Pointer>,
                      "segframe: give the table as a literal or an array, or as glass_table{text, size}");
    }

    /// Takes `size` bytes of text, which must outlive the table.
    constexpr glass_table(const char* text, size_t size) {
        state_.text = text;
        state_.size = size;
    }

    /// Wires a table of the glass's own pins: one chip pin for each, in the order of the table, leaving out
    /// pins that are commons. Another number of pins is an error.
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

    /// Pins without braces are a compile error that says what to write.
    template <class... Pins>
    constexpr glass_table wired_to(pin /*first*/, pin /*second*/, Pins... /*more*/) const {
        static_assert(detail::always_false<Pins...>,
                      "segframe: put the pins in braces: wired_to({10, 11, 14})");
        return *this;
    }

    /// Wires a table of the glass's own pins: its lowest goes to the chip pin `first`, and the rest follow in
    /// order. A gap in the glass's pin numbers is an error.
    [[nodiscard]] constexpr glass_table wired_from(pin first) const {
        glass_table changed = wired_to({first});
        changed.state_.wiring_is_first_pin = true;
        return changed;
    }

    /// Says which stroke each letter of the table means, if the table does not use the standard letters.
    [[nodiscard]] constexpr glass_table lettering(const segframe::lettering& letters) const {
        glass_table changed = *this;
        changed.state_.letters = letters;
        return changed;
    }

    /// Says what some entries mean: `read("P{n}", "{n}DP")`. A rule that matches no entry is an error. The
    /// strings must outlive the table.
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

    /// For a glass that is seen in a mirror. Swaps left and right in each cell. Cells keep their numbers, so
    /// a field then runs as `cells<4, 1>`.
    [[nodiscard]] constexpr glass_table mirrored() const {
        glass_table changed = *this;
        changed.state_.turn.sideways = !state_.turn.sideways;
        return changed;
    }

    /// For a glass that is mounted upside down. Turns each cell by half a turn, and makes the points icons.
    /// Cells keep their numbers, so a field then runs as `cells<4, 1>`.
    [[nodiscard]] constexpr glass_table upside_down() const {
        glass_table changed = mirrored();
        changed.state_.turn.vertically = !state_.turn.vertically;
        return changed;
    }

    /// Chooses the pins that are wired, where a table has several sets. With pins as rows, `number` is the
    /// column, from 1 at the left. With commons as rows, it is the row of pins, from 1 at the top. A number
    /// that chooses nothing is an error or a warning.
    [[nodiscard]] constexpr glass_table pin_column(unsigned number) const {
        glass_table changed = *this;
        changed.state_.pin_column = number;
        return changed;
    }

    /// Says that the table is right as it is read. It turns off all warnings about the table, but no error.
    [[nodiscard]] constexpr glass_table as_written() const {
        glass_table changed = *this;
        changed.state_.as_written = true;
        return changed;
    }

    /// Sets the font in which every cell of the glass shows characters, in place of `default_font`.
    [[nodiscard]] constexpr glass_table font(const segframe::font& glyphs) const {
        glass_table changed = *this;
        changed.state_.glyphs = glyphs;
        return changed;
    }

  private:
    friend detail::access;
    detail::glass_source state_;
};

/// A glass with an empty table, for a display that is driven by pin and common alone. `no_glass.dots(...)`
/// makes a glass that has only dot cells.
inline constexpr glass_table no_glass{""};

namespace detail {

template <const glass_table& Glass> struct glass_tag {};

/// A type that stands for one table, so that icons of two glasses have different types. It is `void` for
/// `no_glass`.
template <const glass_table& Glass>
using tag_of = conditional_t<is_same_v<glass_tag<Glass>, glass_tag<no_glass>>, void, glass_tag<Glass>>;

} // namespace detail

} // namespace segframe
