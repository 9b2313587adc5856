// Reads the shapes of format 1: one column of pins or commons, and then only entries.
//
// This reader is frozen. Stored tables depend on exactly what it accepts, and on what it makes of that. It
// runs first, so a change here could give a working table another meaning. Add new shapes to the published
// reader.
#pragma once

#include "collector.hpp"
#include "format1_header.hpp"

namespace segframe::detail {

template <class Collector> class format1_reader {
  public:
    constexpr explicit format1_reader(slice text) : rows_{text}, size_{text.size} {}

    constexpr bool done() const { return rows_.bytes_left() == 0; }

    /// How many bytes it has read so far.
    constexpr size_t work() const { return size_ - rows_.bytes_left(); }

    /// Reads the next row, with any blank lines and comments before it, into the collector.
    constexpr void advance(Collector& out) {
        const row_reader before = rows_;
        rows_.next(row_, header_.tabs_separate);
        if (row_.size == 0 && row_.error == fault::none) {
            return;
        }
        if (const pin_label label = label_of_row()) {
            take_entries(out, label);
            return;
        }
        // A header decides for itself what tabs mean, so the line is cut again.
        rows_ = before;
        rows_.next(row_, true);
        if (!take_header(out)) {
            take_other(out);
        }
    }

    /// Call it once every row is in.
    constexpr void finish(Collector& out) const {
        if (header_.holds == heading::unknown) {
            const problem cause = row_above_header_ ? row_above_header_ : header_error_;
            out.add_error(cause ? cause : problem{fault::glass_no_header, 1}, name_for(cause));
        } else if (out.map.segments.size == 0 && out.error_count == 0 && !out.source().has_unnamed_dots()) {
            out.add_error({fault::glass_empty, header_.line});
        }
    }

  private:
    /// The pin or common that starts a row below a header, if there is one.
    constexpr pin_label label_of_row() const {
        if (row_.size == 0 || row_.error != fault::none || header_.holds == heading::unknown) {
            return {};
        }
        return label_of(row_.entries[0], other_heading(header_.holds));
    }

    constexpr slice name_for(const problem& found) const {
        return found.cause == fault::glass_bad_header ? odd_heading_ : slice{};
    }

    /// A header may come again, as after a page break or in a table printed in two blocks.
    constexpr bool take_header(Collector& out) {
        if (is_header(row_, heading::commons)) {
            read_header(header_, row_, heading::commons);
        } else if (is_header(row_, heading::pins) && commons_follow()) {
            read_header(header_, row_, heading::pins);
        } else {
            return false;
        }
        out.add_header(header_.holds, header_.line);
        if (row_above_header_) {
            out.add_error(row_above_header_, name_for(row_above_header_));
        }
        row_above_header_ = {};
        return true;
    }

    /// True if the next row starts with a common. That tells a header of pins from a title that ends in a
    /// number.
    constexpr bool commons_follow() {
        row_reader ahead = rows_;
        ahead.next(next_row_, false);
        return next_row_.size > 0 && common_label(next_row_.entries[0]) != not_a_number &&
               (next_row_.size == 1 || !is_header(next_row_, heading::commons));
    }

    /// Takes a line that is neither a row nor a header. Below the header, it is an error.
    constexpr void take_other(Collector& out) {
        if (row_.error == fault::glass_binary || row_.error == fault::glass_too_large) {
            out.add_error({row_.error, row_.line});
        } else if (header_.holds != heading::unknown) {
            const fault bad_label =
                header_.holds == heading::commons ? fault::glass_bad_pin : fault::glass_bad_common;
            if (row_.error != fault::none) {
                out.add_error({row_.error, row_.line});
            } else {
                out.add_error({bad_label, row_.line}, row_.entries[0]);
            }
        } else if (!row_above_header_) {
            take_title(out);
        }
    }

    /// A line above the header is a title, unless it holds segments, which would otherwise be lost.
    constexpr void take_title(const Collector& out) {
        if (row_.error != fault::none) {
            header_error_ = {row_.error, row_.line};
            odd_heading_ = {};
        } else if (const size_t column = column_after_commons(row_); column != 0) {
            header_error_ = {fault::glass_bad_header, row_.line, column};
            odd_heading_ = row_.entries[column - 1];
        } else if (holds_segments(out)) {
            row_above_header_ =
                header_error_ ? header_error_ : problem{fault::glass_row_above_header, row_.line};
        }
    }

    constexpr bool holds_segments(const Collector& out) const {
        if (row_.size < 2) {
            return false;
        }
        const pin_label pin = pin_label_of(row_.entries[0]);
        bool strokes_seen = false;
        for (size_t index = 1; index < row_.size; ++index) {
            strokes_seen = strokes_seen || out.plain_entry(row_.entries[index]).kind == entry_kind::strokes;
        }
        return pin.of_chip || common_label(row_.entries[0]) != not_a_number || (pin && strokes_seen);
    }

    constexpr void take_entries(Collector& out, pin_label label) {
        const size_t expected = header_.labels.size;
        const size_t given = row_.size - 1;
        if (given > expected) {
            out.add_error({fault::glass_row_length, row_.line, given, expected});
            return;
        }
        // Separators at the end of a row make empty entries only beyond those that the header also ends in.
        const size_t empty = row_.trailing - smaller(row_.trailing, header_.trailing);
        if (given + empty < expected) {
            out.add_error({fault::glass_row_length, row_.line, given + empty, expected});
            return;
        }
        const bool pins_are_rows = header_.holds == heading::commons;
        const size_t row_pin = pins_are_rows ? out.find_pin(label, row_.line) : 0;
        for (size_t index = 0; index < expected && !out.stopped; ++index) {
            const pin_label above = header_.labels.items[index];
            const slice entry = index < given ? row_.entries[index + 1] : slice{};
            if (above) {
                const size_t pin = pins_are_rows ? row_pin : out.find_pin(above, header_.line);
                const unsigned common = pins_are_rows ? above.number : label.number;
                const size_t column = index + 2; // from 1, after the row's label
                out.take(entry, {row_.line, column, pin, common});
            } else if (out.plain_entry(entry).kind != entry_kind::nothing) {
                out.add_error({fault::glass_row_length, row_.line, given, expected - 1});
            }
        }
    }

    row_reader rows_;
    size_t size_;
    table_row row_{};
    table_row next_row_{};
    table_header header_{};
    problem row_above_header_{};
    problem header_error_{}; ///< what kept the latest title from being a header
    slice odd_heading_{};    ///< the entry that `header_error_` is about
};

} // namespace segframe::detail
