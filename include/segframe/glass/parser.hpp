// Reads a glass table into a map. The same code runs in the compiler and on the host.
#pragma once

#include "header.hpp"
#include "wiring.hpp"

namespace segframe::detail {

/// Calls `report` for every problem, and goes on where it can.
template <class Report> class glass_parser {
  public:
    constexpr glass_parser(const glass_source& given, glass_map& parsed, Report& reporter)
        : source_{given}, glass_{parsed}, report_{reporter}, rows_{{given.text, given.size}} {}

    /// Returns whether the segments are on chip pins, so that checks against a chip make sense.
    constexpr bool run() {
        if (source_.size > most_glass_bytes) {
            report_({fault::glass_too_long, source_.size, most_glass_bytes});
            return false;
        }
        glass_.text = source_.text;
        if (const problem& bad = access::state(source_.glyphs).verdict) {
            report_(bad);
        }
        while (!rows_.done() && !full_) {
            take_row();
        }
        if (header_.holds == heading::unknown) {
            report_(unplaced_ ? unplaced_ : spoiled_ ? spoiled_ : problem{fault::glass_no_header, 1});
            return false;
        }
        if (glass_.segments.size == 0) {
            if (!faulted_) {
                report_({fault::glass_empty, header_.line});
            }
            return false;
        }
        for (glass_segment& each : glass_.segments) {
            each.common = static_cast<uint16_t>(each.common + (from_zero_ ? 1 : 0));
        }
        check_lettering();
        const problem unwired = wire(glass_, source_);
        if (unwired) {
            report_(unwired);
        }
        return !unwired;
    }

  private:
    constexpr void refuse(const problem& found) {
        faulted_ = true;
        full_ = full_ || found.cause == fault::glass_too_large || found.cause == fault::glass_binary;
        report_(found);
    }

    constexpr void take_row() {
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
            take_entries(label);
            return;
        }
        rows_ = before;
        rows_.next(row_, true);
        if (!take_header()) {
            take_other();
        }
    }

    /// A header may come again, as after a page break or in a table printed in two blocks.
    constexpr bool take_header() {
        if (is_header(row_, heading::commons)) {
            read_header(header_, row_, heading::commons);
        } else if (is_header(row_, heading::pins) && commons_follow()) {
            read_header(header_, row_, heading::pins);
        } else {
            return false;
        }
        if (unplaced_) {
            refuse(unplaced_);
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
    constexpr void take_other() {
        if (row_.damage == fault::glass_binary || row_.damage == fault::glass_too_large) {
            refuse({row_.damage, row_.line});
        } else if (header_.holds != heading::unknown) {
            const fault bad_label =
                header_.holds == heading::commons ? fault::glass_bad_pin : fault::glass_bad_common;
            refuse({row_.damage != fault::none ? row_.damage : bad_label, row_.line});
        } else if (unplaced_) {
            return;
        } else if (row_.damage != fault::none) {
            spoiled_ = {row_.damage, row_.line};
        } else if (const size_t column = spoiled_column(row_); column != 0) {
            spoiled_ = {fault::glass_bad_header, row_.line, column};
        } else if (holds_segments()) {
            unplaced_ = spoiled_ ? spoiled_ : problem{fault::glass_row_above_header, row_.line};
        }
    }

    constexpr bool holds_segments() const {
        if (row_.size < 2) {
            return false;
        }
        const pin_label pin = pin_label_of(row_.cells[0]);
        bool strokes_seen = false;
        for (size_t index = 1; index < row_.size; ++index) {
            strokes_seen =
                strokes_seen || entry_of(row_.cells[index], source_.letters).kind == entry_kind::strokes;
        }
        return pin.of_chip || common_label(row_.cells[0]) != not_a_number || (pin && strokes_seen);
    }

    constexpr void take_entries(pin_label label) {
        const size_t expected = header_.labels.size;
        const size_t given = row_.size - 1;
        // Where every row ends in separators, an empty last cell needs one more, or the row may just be
        // short.
        if (given > expected || (given < expected && given + row_.trailing < expected + header_.trailing)) {
            const size_t empty =
                given > expected ? 0 : row_.trailing - smaller(row_.trailing, header_.trailing);
            refuse({fault::glass_row_length, row_.line, given + empty, expected});
            return;
        }
        const bool pin_row = header_.holds == heading::commons;
        const size_t row_pin = pin_row ? find_pin(label, row_.line) : 0;
        for (size_t index = 0; index < expected && !full_; ++index) {
            const pin_label above = header_.labels.items[index];
            const entry found = index < given ? entry_of(row_.cells[index + 1], source_.letters) : entry{};
            if (above) {
                take_entry(found, pin_row ? row_pin : column_pin(index),
                           pin_row ? above.number : label.number, index + 2);
            } else if (found.kind != entry_kind::nothing) {
                refuse({fault::glass_row_length, row_.line, given, expected - 1});
            }
        }
    }

    constexpr size_t column_pin(size_t column) {
        return find_pin(header_.labels.items[column], header_.line);
    }

    constexpr size_t find_pin(pin_label label, unsigned line) {
        uint8_t& known = pin_slots_[label.of_chip ? 1 : 0][label.number % pin_slot_count];
        // Labels that share a slot are far out of range, so the slow search is for bad tables alone.
        for (size_t index = known == 0 ? glass_.pins.size : known - 1U; index < glass_.pins.size; ++index) {
            if (glass_.pins.items[index].label == label.number &&
                glass_.pins.items[index].of_chip == label.of_chip) {
                return index;
            }
        }
        if (!glass_.pins.add(
                {static_cast<uint16_t>(label.number), 0, static_cast<uint16_t>(line), label.of_chip})) {
            refuse({fault::glass_too_large, line});
            return 0;
        }
        if (known == 0) {
            known = static_cast<uint8_t>(glass_.pins.size);
        }
        return glass_.pins.size - 1;
    }

    constexpr void take_entry(const entry& found, size_t pin_index, unsigned common, size_t column) {
        from_zero_ = from_zero_ || common == 0;
        if (found.kind == entry_kind::nothing || full_) {
            return;
        }
        if (found.kind == entry_kind::common_pin) {
            glass_.pins[pin_index].is_common = true;
        } else if (found.kind == entry_kind::bad_tie) {
            refuse({fault::glass_bad_tie, row_.line, column});
        } else if (found.kind == entry_kind::strokes && found.cell > last_cell) {
            refuse({fault::glass_cell_number, row_.line, column, last_cell});
        } else if (const link earlier = glass_.find(found); earlier != 0) {
            refuse({fault::glass_name_twice, row_.line, glass_.at(earlier).line, column});
        } else {
            add_segment(found, pin_index, common);
        }
    }

    constexpr void add_segment(const entry& found, size_t pin_index, unsigned common) {
        const bool icon = found.kind == entry_kind::icon;
        link& chain = icon ? glass_.icons[glass_map::bucket_of(found.name)] : glass_.cells[found.cell];
        if (!glass_.segments.add({found.strokes, static_cast<uint16_t>(found.name.data - source_.text),
                                  static_cast<uint16_t>(found.name.size), static_cast<uint16_t>(row_.line),
                                  chain, static_cast<uint16_t>(common), static_cast<uint8_t>(pin_index),
                                  static_cast<uint8_t>(icon ? 0 : found.cell)})) {
            refuse({fault::glass_too_large, row_.line});
            return;
        }
        chain = static_cast<link>(glass_.segments.size);
        glass_.icon_count += icon ? 1 : 0;
        glass_.pins.items[pin_index].used = true;
    }

    /// ST's table read with the standard letters would parse, and draw nonsense.
    constexpr void check_lettering() {
        for (const glass_segment& each : glass_.segments) {
            if (each.strokes != stroke::none || !is_digit(source_.text[each.name_start])) {
                continue;
            }
            slice name = glass_.name_of(each);
            const unsigned cell = take_number(name);
            const bool bracketed = each.name_start > 0 && source_.text[each.name_start - 1] == '[';
            if (!bracketed && (name.is("P") || name.is("Q")) &&
                glass_.find_stroke(cell, stroke::h | stroke::k) != 0) {
                report_({fault::glass_other_lettering, each.line, cell});
            }
        }
    }

    static constexpr size_t pin_slot_count = 400;

    const glass_source& source_;
    glass_map& glass_;
    Report& report_;
    row_reader rows_;
    table_row row_{};
    table_row next_row_{};
    table_header header_{};
    uint8_t pin_slots_[2][pin_slot_count]{};
    problem unplaced_{};
    problem spoiled_{};
    bool from_zero_ = false;
    bool faulted_ = false;
    bool full_ = false;
};

template <class Report>
constexpr bool parse_glass(const glass_source& source, glass_map& glass, Report& report) {
    return glass_parser<Report>{source, glass, report}.run();
}

} // namespace segframe::detail
