// Reads the shapes of format 1: one column of pins or commons, and then only entries.
#pragma once

#include "collector.hpp"
#include "header.hpp"

namespace segframe::detail {

template <class Collector> class format1_reader {
  public:
    constexpr explicit format1_reader(slice text) : rows_{text} {}

    constexpr size_t bytes_left() const { return rows_.bytes_left(); }

    constexpr void take_row(Collector& out) {
        const row_reader before = rows_;
        rows_.next(row_, header_.tabs_separate);
        if (row_.size == 0 && row_.damage == fault::none) {
            return;
        }
        const pin_label label =
            row_.size == 0 || header_.holds == heading::unknown
                ? pin_label{}
                : label_of(row_.cells[0], header_.holds == heading::pins ? heading::commons : heading::pins);
        if (label && row_.damage == fault::none) {
            take_entries(out, label);
            return;
        }
        rows_ = before;
        rows_.next(row_, true);
        if (!take_header(out)) {
            take_other(out);
        }
    }

    /// Once every row is in.
    constexpr void finish(Collector& out) const {
        if (header_.holds == heading::unknown) {
            out.refuse(unplaced_ ? unplaced_ : spoiled_ ? spoiled_ : problem{fault::glass_no_header, 1});
        } else if (out.map.segments.size == 0 && out.fault_count == 0 && !out.source().has_unnamed_dots()) {
            out.refuse({fault::glass_empty, header_.line});
        }
    }

  private:
    /// A header may come again, as after a page break or in a table printed in two blocks.
    constexpr bool take_header(Collector& out) {
        if (is_header(row_, heading::commons)) {
            read_header(header_, row_, heading::commons);
        } else if (is_header(row_, heading::pins) && commons_follow()) {
            read_header(header_, row_, heading::pins);
        } else {
            return false;
        }
        if (unplaced_) {
            out.refuse(unplaced_);
        }
        unplaced_ = {};
        return true;
    }

    /// Tells a header of pin numbers from a title that ends in a number.
    constexpr bool commons_follow() {
        row_reader ahead = rows_;
        ahead.next(next_row_, false);
        return next_row_.size > 0 && common_label(next_row_.cells[0]) != not_a_number &&
               (next_row_.size == 1 || !is_header(next_row_, heading::commons));
    }

    /// Above the header this is a title, unless it holds segments, which would otherwise be lost.
    constexpr void take_other(Collector& out) {
        if (row_.damage == fault::glass_binary || row_.damage == fault::glass_too_large) {
            out.refuse({row_.damage, row_.line});
        } else if (header_.holds != heading::unknown) {
            const fault bad_label =
                header_.holds == heading::commons ? fault::glass_bad_pin : fault::glass_bad_common;
            out.refuse({row_.damage != fault::none ? row_.damage : bad_label, row_.line});
        } else if (unplaced_) {
            return;
        } else if (row_.damage != fault::none) {
            spoiled_ = {row_.damage, row_.line};
        } else if (const size_t column = spoiled_column(row_); column != 0) {
            spoiled_ = {fault::glass_bad_header, row_.line, column};
        } else if (holds_segments(out)) {
            unplaced_ = spoiled_ ? spoiled_ : problem{fault::glass_row_above_header, row_.line};
        }
    }

    constexpr bool holds_segments(const Collector& out) const {
        if (row_.size < 2) {
            return false;
        }
        const pin_label pin = pin_label_of(row_.cells[0]);
        bool strokes_seen = false;
        for (size_t index = 1; index < row_.size; ++index) {
            strokes_seen = strokes_seen || out.plain_entry(row_.cells[index]).kind == entry_kind::strokes;
        }
        return pin.of_chip || common_label(row_.cells[0]) != not_a_number || (pin && strokes_seen);
    }

    constexpr void take_entries(Collector& out, pin_label label) {
        const size_t expected = header_.labels.size;
        const size_t given = row_.size - 1;
        // Where every row ends in separators, an empty last cell needs one more, or the row may just be
        // short.
        if (given > expected || (given < expected && given + row_.trailing < expected + header_.trailing)) {
            const size_t empty =
                given > expected ? 0 : row_.trailing - smaller(row_.trailing, header_.trailing);
            out.refuse({fault::glass_row_length, row_.line, given + empty, expected});
            return;
        }
        const bool pin_row = header_.holds == heading::commons;
        const size_t row_pin = pin_row ? out.find_pin(label, row_.line) : 0;
        for (size_t index = 0; index < expected && !out.full; ++index) {
            const pin_label above = header_.labels.items[index];
            const slice cell = index < given ? row_.cells[index + 1] : slice{};
            if (above) {
                out.take(cell, {row_.line, index + 2, pin_row ? row_pin : out.find_pin(above, header_.line),
                                pin_row ? above.number : label.number});
            } else if (out.plain_entry(cell).kind != entry_kind::nothing) {
                out.refuse({fault::glass_row_length, row_.line, given, expected - 1});
            }
        }
    }

    row_reader rows_;
    table_row row_{};
    table_row next_row_{};
    table_header header_{};
    problem unplaced_{};
    problem spoiled_{};
};

} // namespace segframe::detail
