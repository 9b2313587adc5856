// Reads the shapes that format 1 lacks: comments, borders, extra columns, labels, and lists by display bit.
#pragma once

#include "../support/narrow_cast.hpp"
#include "collector.hpp"
#include "header_search.hpp"
#include "pin_rows.hpp"

namespace segframe::detail {

template <class Collector> class published_reader {
  public:
    /// The source must outlive the reader.
    constexpr explicit published_reader(const glass_source& source)
        : lines_{{source.text, source.size}}, search_{source} {}

    constexpr bool done() const { return lines_.bytes_left() == 0 && search_state_ == search_state::idle; }

    /// A measure of the work so far, in bytes of text. A row that is only sampled costs about half.
    constexpr size_t work() const { return bytes_read_ + search_.work() / 2; }

    /// Reads one line into the collector, or goes on with the search that tells whether the line is a header.
    constexpr void advance(Collector& out) {
        if (search_state_ != search_state::idle) {
            advance_search(out);
            return;
        }
        const size_t before = lines_.bytes_left();
        line_ = lines_.next();
        bytes_read_ += before - lines_.bytes_left();
        if (line_.binary) {
            out.add_error({fault::glass_binary, line_.number});
        } else if (line_.text.size == 0) {
            return;
        } else if (out.map.by_bit) {
            split(header_.between);
            take_bit_row(out, row_, header_.entries_after != 0);
        } else if (header_.holds == heading::unknown || !take_row(out)) {
            start_search(out);
        }
    }

    /// Call it once every row is in.
    constexpr void finish(Collector& out) const {
        if (out.map.segments.size != 0 || out.error_count != 0) {
            return;
        }
        const unsigned header_line = out.first_header.line != 0 ? out.first_header.line : line_of_commons_;
        out.add_error(header_line != 0 ? problem{fault::glass_empty, header_line}
                                       : problem{fault::glass_no_header, 1});
    }

  private:
    enum class search_state : uint8_t { idle, on_pin_rows, on_line };

    /// What follows from several rows of pins, if the chosen one proves to be a header.
    struct pin_row_choice {
        line_reader below{{}};
        problem warning;
        bool by_user = false;
    };

    constexpr void split(separator how) { line_splitter{line_, how, hash_is::comment}.split(row_); }

    constexpr bool pins_are_rows() const { return header_.holds == heading::commons; }

    constexpr slice entry_in(size_t column) const {
        return column < row_.size ? row_.entries[column] : slice{};
    }

    /// The row's own label in a column, if it has one there.
    constexpr pin_label label_in(size_t column) const { return header_.row_label(entry_in(column)); }

    constexpr pin_label label_of_row() const {
        return label_in(pins_are_rows() ? header_.pin_column : find_label_column(header_, row_));
    }

    constexpr search_context context(const Collector& out) const {
        return {out.shape() == table_shape::repaired, out.map.segments.size != 0, header_.holds};
    }

    /// A header may also come inside the table, above another block. If the line starts several rows of pins,
    /// the chosen one is tried first.
    constexpr void start_search(const Collector& out) {
        if (out.shape() == table_shape::repaired) {
            if (const pin_row_stack stack{line_, lines_, out.source()}; stack.size() > 1) {
                const size_t chosen = stack.choice();
                pin_rows_ = {stack.below(), stack.warning(chosen), stack.user_chose()};
                search_.start(stack[chosen], stack.below(), context(out));
                search_state_ = search_state::on_pin_rows;
                return;
            }
        }
        search_line(out);
    }

    constexpr void search_line(const Collector& out) {
        search_.start(line_, lines_, context(out));
        search_state_ = search_state::on_line;
    }

    constexpr void advance_search(Collector& out) {
        const header_kind found = search_.advance();
        if (found == header_kind::undecided) {
            return;
        }
        if (search_state_ == search_state::on_pin_rows) {
            if (found == header_kind::none || search_.header().holds != heading::pins) {
                search_line(out);
                return;
            }
            pass_over_pin_rows(out);
        }
        search_state_ = search_state::idle;
        if (found != header_kind::none) {
            take_header(out, found);
        } else if (header_.holds == heading::unknown) {
            take_title(out);
        } else {
            take_stray_line(out);
        }
    }

    constexpr void pass_over_pin_rows(Collector& out) {
        lines_ = pin_rows_.below;
        out.pin_row_chosen = out.pin_row_chosen || pin_rows_.by_user;
        if (pin_rows_.warning) {
            out.add_warning(pin_rows_.warning);
        }
    }

    constexpr void take_header(Collector& out, header_kind found) {
        header_ = search_.header();
        other_pins_ = {};
        warned_of_column_ = false;
        const unsigned chosen = out.source().pin_column;
        if (found == header_kind::list_by_bit) {
            out.map.by_bit = true;
        } else if (found == header_kind::no_row_fits) {
            check_headings(out);
        } else if (!pins_are_rows()) {
            out.pin_row_chosen = out.pin_row_chosen || chosen == 1;
        } else if (chosen != 0 && header_.pin_column + 1 != chosen) {
            out.add_error({fault::glass_pin_column, header_.line, chosen});
        }
        out.add_header(out.map.by_bit ? heading::unknown : header_.holds,
                       out.map.by_bit ? line_.number : header_.line);
        if (row_above_header_) {
            out.add_error(row_above_header_);
            row_above_header_ = {};
        }
    }

    /// Where no row fits, a mistyped label is the likely cause, and an error for each row would only hide it.
    constexpr void check_headings(Collector& out) const {
        const size_t column = find_odd_heading(header_, search_.header_row());
        if (column != no_column) {
            out.add_error({fault::glass_bad_label, header_.line, column + 1},
                          search_.header_row().entries[column]);
            out.stopped = true;
        }
    }

    /// A line above the header is a title, unless it holds segments, which would otherwise be lost.
    constexpr void take_title(Collector& out) {
        if (!row_above_header_ && holds_segments(out.source().letters)) {
            row_above_header_ = {fault::glass_row_above_header, line_.number};
        }
    }

    /// True if the line starts with a chip pin, or has a label and a stroke, or has three strokes.
    constexpr bool holds_segments(const lettering& letters) {
        for (const separator how : separators_in_order) {
            if (!line_.holds(how)) {
                continue;
            }
            split(how);
            if (line_of_commons_ == 0 && names_two_commons(row_)) {
                line_of_commons_ = line_.number;
            }
            const slice start = row_.size < 2 ? slice{} : row_.entries[0];
            const bool labelled = label_of(start, heading::pins) || label_of(start, heading::commons);
            if (pin_label_of(start).of_chip || has_strokes(row_, letters, labelled ? 1 : 3)) {
                return true;
            }
        }
        return false;
    }

    /// Returns false if the line does not fit the header.
    constexpr bool take_row(Collector& out) {
        const lettering& letters = out.source().letters;
        body_.split(header_, line_, letters, row_);
        const pin_label label = label_of_row();
        if (label && !line_up_error(header_, row_, line_, letters)) {
            check_other_pin_column(out, label);
            check_no_column_is_lost(out);
            if (remark_may_fill_a_gap(header_, row_, letters)) {
                out.add_warning({fault::glass_remark_as_icon, row_.line, row_.size});
            }
            take_entries(out, label);
        } else if (is_common_pin_row(header_, row_, letters)) {
            if (label) {
                out.map.pins[out.find_pin(label, row_.line)].is_common = true;
            }
        } else {
            return false;
        }
        return true;
    }

    /// Handles a line in the table that is neither a valid row nor a header. If it resembles a row in any
    /// way, it is an error, because skipping it could lose segments. Otherwise it is a note.
    constexpr void take_stray_line(Collector& out) {
        const pin_label label = label_of_row();
        const problem unfit = line_up_error(header_, row_, line_, out.source().letters);
        const bool like_row =
            label || !unfit || row_.size == header_.end() || has_strokes(row_, out.source().letters);
        if (!like_row) {
            out.add_note(line_.number);
        } else if (label || row_.error != fault::none || (unfit && has_label_anywhere())) {
            // The second place of that fault is the column, counted from 1.
            out.add_error(unfit, unfit.cause == fault::glass_stroke_outside
                                     ? entry_in(narrow_cast<size_t>(unfit.place[1] - 1))
                                     : slice{});
        } else if (pins_are_rows()) {
            out.add_error({fault::glass_bad_pin, row_.line}, entry_in(header_.pin_column));
        } else {
            out.add_error({fault::glass_bad_common, row_.line},
                          entry_in(header_.first == 0 ? header_.end() : header_.first - 1));
        }
    }

    /// Where the label follows the entries, a row of the wrong length has it in another column.
    constexpr bool has_label_anywhere() const {
        for (size_t column = 0; column < row_.size; ++column) {
            if (label_in(column)) {
                return true;
            }
        }
        return false;
    }

    constexpr void take_entries(Collector& out, pin_label label) {
        for (size_t block = 0; block < header_.blocks.size; ++block) {
            const size_t begin = header_.first + header_.blocks[block];
            const bool is_last = block + 1 == header_.blocks.size;
            const size_t end = is_last ? header_.end() : header_.first + header_.blocks[block + 1];
            if (block != 0) {
                // Each block has its pin as far from its entries as the first block has.
                const size_t pin_column = header_.pin_column + header_.blocks[block];
                label =
                    begin < row_.size && header_.is_extra(pin_column) ? label_in(pin_column) : pin_label{};
            }
            if (label) {
                take_block(out, label, begin, smaller(end, row_.size));
            } else if (!is_empty_block(out.source().letters, begin, smaller(end, row_.size))) {
                out.add_error({fault::glass_bad_pin, row_.line},
                              entry_in(header_.pin_column + header_.blocks[block]));
                return;
            }
        }
    }

    constexpr void take_block(Collector& out, pin_label label, size_t begin, size_t end) const {
        const size_t row_pin = pins_are_rows() ? out.find_pin(label, row_.line) : 0;
        for (size_t column = begin; column < end; ++column) {
            const pin_label above = header_.labels.items[column - header_.first];
            if (!above) {
                continue;
            }
            const size_t pin = pins_are_rows() ? row_pin : out.find_pin(above, header_.line);
            const unsigned common = pins_are_rows() ? above.number : label.number;
            out.take(row_.entries[column], {row_.line, column + 1, pin, common});
        }
    }

    constexpr bool is_empty_block(const lettering& letters, size_t begin, size_t end) const {
        for (size_t column = begin; column < end; ++column) {
            if (!header_.is_extra(column) && !is_empty_entry(row_.entries[column], letters)) {
                return false;
            }
        }
        return true;
    }

    constexpr void check_no_column_is_lost(Collector& out) {
        const size_t lost =
            warned_of_column_ ? no_column : find_lost_column(header_, row_, out.source().letters);
        if (lost != no_column) {
            out.add_warning({fault::glass_column_passed_over, header_.line, lost + 1});
            warned_of_column_ = true;
            out.lost_a_column = true;
        }
    }

    constexpr void check_other_pin_column(Collector& out, pin_label label) {
        const pin_label other = pins_are_rows() ? label_in(header_.other_pin_column) : pin_label{};
        if (other && other_pins_.differs(label, other, out.source())) {
            out.add_error({fault::glass_two_pin_columns, header_.line, header_.pin_column + 1,
                           header_.other_pin_column + 1});
            header_.other_pin_column = no_column;
        }
    }

    line_reader lines_;
    header_search search_;
    published_header header_{};
    table_line line_{};
    table_row row_{};
    pin_column_watch other_pins_;
    body_splitter body_;
    search_state search_state_ = search_state::idle;
    pin_row_choice pin_rows_;
    size_t bytes_read_ = 0;
    problem row_above_header_{};
    unsigned line_of_commons_ = 0; ///< the first title that names two commons: a header without rows
    bool warned_of_column_ = false;
};

} // namespace segframe::detail
