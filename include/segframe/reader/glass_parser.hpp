// Reads a glass table into a map. The same code runs in the compiler and on the host.
//
// A table is read in up to three ways. Each way is a *reading*. The first reading without an error is
// accepted; the code says that it *stands*:
//
// 1. As format 1: one column of labels, and then only entries.
// 2. As published: out of a comment, with borders and extra columns, or as a list by display bit.
// 3. As published, with repairs: notes beside the rows, a block of common pins, several rows of pins.
//
// Stored tables depend on this order. A new shape goes into the last reading, where it cannot change the
// meaning of a table that an earlier reading accepts.
//
// If every reading has errors, the parser reports those of the reading that got furthest, because that one
// most likely saw the table as its author meant it. Then it makes the dot cells, and wires the pins.
#pragma once

#include "../glass/wiring.hpp"
#include "dot_cell_maker.hpp"
#include "format1_reader.hpp"
#include "published_reader.hpp"

namespace segframe::detail {

/// How far one reading of a table got.
struct reading_progress {
    table_shape shape = table_shape::format1;
    size_t segments = 0;
    size_t errors = 0;
    fault first_error = fault::none;
    bool lost_a_column = false; ///< if so, its entries may be shifted, and `segments` is unreliable

    /// True if this reading got further than an earlier one. Usually it then found more segments.
    constexpr bool is_beyond(const reading_progress& earlier) const {
        if (segments != 0 && earlier.lost_a_column && !lost_a_column) {
            return true;
        }
        if (segments != earlier.segments) {
            return segments > earlier.segments;
        }
        if (segments != 0) {
            return errors < earlier.errors;
        }
        return found_header() && !earlier.found_rows();
    }

  private:
    constexpr bool found_header() const {
        return first_error != fault::glass_no_header && first_error != fault::glass_row_above_header;
    }

    /// False if it could not even read the label of a row, as format 1 cannot inside a comment.
    constexpr bool found_rows() const {
        return found_header() && first_error != fault::glass_empty && first_error != fault::glass_bad_pin &&
               first_error != fault::glass_bad_common;
    }
};

/// Reports what is wrong with the options of a table, whatever its text.
template <class Collector> constexpr void check_options(Collector& out) {
    const glass_source& source = out.source();
    if (source.size > most_glass_bytes) {
        out.add_error({fault::glass_too_long, source.size, most_glass_bytes});
    }
    if (source.too_many_rules) {
        out.add_error({fault::glass_too_many_rules, most_glass_rules});
    }
    for (size_t index = 0; index < source.rules.size; ++index) {
        if (!source.rules[index].well_formed()) {
            out.add_error({fault::glass_bad_rule, index + 1}, source.rules[index].name);
        }
    }
    if (source.too_many_grids) {
        out.add_error({fault::dots_too_many_grids, most_dot_grids});
    }
    for (size_t index = 0; index < source.grids.size; ++index) {
        if (const problem bad = check_grid(source.grids[index], index + 1)) {
            out.add_error(bad, source.grids[index].pattern.text);
        }
    }
    const bool uses_font = source.size != 0 || source.grids.size != 0;
    if (const problem& bad = access::state(source.glyphs).verdict; bad && uses_font) {
        out.add_error(bad);
    }
}

/// Reports each icon such as 1P or 1Q whose cell has diagonals. ST's tables have those strokes, and with the
/// standard lettering they would parse, and show wrong characters.
template <class Collector> constexpr void check_lettering(Collector& out) {
    const glass_map& glass = out.map;
    const stroke upper_diagonals = out.source().turn(stroke::h | stroke::k);
    for (const glass_segment& each : glass.segments) {
        if (each.strokes != stroke::none || each.explicit_name) {
            continue;
        }
        slice letter = glass.name_of(each);
        const unsigned cell = take_number(letter);
        const bool is_p_or_q = cell != not_a_number && (letter.is("P") || letter.is("Q"));
        if (is_p_or_q && !is_icon_letter(out.source().letters, *letter.data) &&
            glass.find_stroke(cell, upper_diagonals) != 0) {
            out.add_error({fault::glass_other_lettering, each.line, cell}, glass.name_of(each));
        }
    }
}

/// Parses a glass table, and keeps the first `Capacity` errors. Each call of `advance` does a small part of
/// the work, an *instalment*, because a compiler limits the steps in one constant expression.
template <size_t Capacity> class glass_parser {
    using collector = glass_collector<Capacity>;

  public:
    /// The source must outlive the parser.
    constexpr explicit glass_parser(const glass_source& source)
        : out_{source, table_shape::format1}, format1_{{source.text, source.size}}, published_{source} {
        check_options(out_);
        if (out_.error_count != 0) {
            phase_ = phase::done;
        } else if (source.size == 0) {
            end_text(); // `no_glass`. A table with only spaces in it is still an error.
        }
    }

    constexpr bool done() const { return phase_ == phase::done; }
    constexpr const glass_map& map() const { return out_.map; }

    /// The errors, in the order in which they were found.
    constexpr const list<named_problem, Capacity>& faults() const { return out_.errors; }

    /// Does one instalment of the work.
    constexpr void advance() {
        if (phase_ == phase::dots) {
            make_next_grid();
        } else if (reading_is_over_) {
            reading_is_over_ = false;
            end_reading();
        } else if (!done() && read_some()) {
            // Comparing several long rows of pins can take a whole instalment.
            reading_is_over_ = out_.first_header.holds == heading::pins && out_.map.pins.size > many_pins;
            if (!reading_is_over_) {
                end_reading();
            }
        }
    }

    /// Does all the work that is left.
    constexpr glass_parser& run() {
        while (!done()) {
            advance();
        }
        return *this;
    }

  private:
    enum class phase : uint8_t {
        trying,         ///< each reading in turn
        other_pin_row,  ///< a reading stood, but another of its rows of pins may be the right one
        lowest_pin_row, ///< that was no better, so the reading that stood is done again
        for_errors,     ///< no reading stood, so the one that got furthest is done again
        dots,
        done
    };

    static constexpr size_t instalment_bytes = 1024;
    static constexpr size_t many_pins = 64;

    /// Returns true if that was the end of the reading.
    constexpr bool read_some() {
        return out_.shape() == table_shape::format1 ? read_some(format1_) : read_some(published_);
    }

    template <class Reader> constexpr bool read_some(Reader& reader) {
        const size_t start = reader.work();
        while (!reader.done() && !out_.stopped) {
            if (reader.work() - start >= instalment_bytes) {
                return false;
            }
            reader.advance(out_);
        }
        reader.finish(out_);
        out_.finish();
        return true;
    }

    constexpr void start_reading(table_shape shape, phase purpose) {
        const glass_source& source = out_.source();
        out_ = collector{source, shape};
        if (shape == table_shape::format1) {
            format1_ = format1_reader<collector>{{source.text, source.size}};
        } else {
            published_ = published_reader<collector>{source};
        }
        phase_ = purpose;
    }

    constexpr reading_progress progress() const {
        return {out_.shape(), out_.map.segments.size, out_.error_count, out_.errors[0].cause,
                out_.lost_a_column};
    }

    /// True if the present reading is accepted. It must have no error. If it skipped lines as notes, it must
    /// also have at least as many segments as the best earlier reading.
    constexpr bool reading_stands() const {
        return out_.error_count == 0 &&
               (out_.note_count == 0 || out_.map.segments.size >= furthest_.segments);
    }

    constexpr void end_reading() {
        if (phase_ == phase::for_errors) {
            end_text();
        } else if (phase_ == phase::other_pin_row) {
            end_other_pin_row();
        } else if (reading_stands()) {
            accept_reading();
        } else {
            try_next_reading();
        }
    }

    constexpr void try_next_reading() {
        if (out_.shape() == table_shape::format1 || progress().is_beyond(furthest_)) {
            furthest_ = progress();
        }
        if (out_.shape() == table_shape::format1) {
            start_reading(table_shape::published, phase::trying);
        } else if (out_.shape() == table_shape::published) {
            start_reading(table_shape::repaired, phase::trying);
        } else if (furthest_.shape == table_shape::repaired) {
            end_text();
        } else {
            start_reading(furthest_.shape, phase::for_errors);
        }
    }

    constexpr bool can_be_wired() { return !wire(out_.map, out_.source()); }

    /// Finishes a reading that has no error. If a table has several rows of pins, the first two readings take
    /// the lowest as the header, and the others as titles. That result is kept, unless the user chose another
    /// row, or the lowest cannot be wired.
    constexpr void accept_reading() {
        if (out_.shape() == table_shape::repaired || out_.first_header.holds != heading::pins) {
            end_text();
            return;
        }
        const pin_row_stack stack = stack_above(out_.first_header.line, out_.source());
        const size_t lowest = stack.size() - 1;
        if (lowest != 0 && phase_ == phase::trying && stack.choice() != lowest) {
            stood_ = out_.shape();
            could_be_wired_ = can_be_wired();
            if (stack.user_chose() || !could_be_wired_) {
                start_reading(table_shape::repaired, phase::other_pin_row);
                return;
            }
        }
        out_.pin_row_chosen = out_.source().pin_column == stack.size();
        if (const problem warning = stack.warning(lowest)) {
            out_.add_warning(warning);
        }
        end_text();
    }

    /// Another row of pins must not turn a table that works into one that is refused.
    constexpr void end_other_pin_row() {
        if (out_.error_count != 0 || (could_be_wired_ && !can_be_wired())) {
            start_reading(stood_, phase::lowest_pin_row);
        } else {
            end_text();
        }
    }

    /// After an error in the text, the grids are left out, because the dots of a wrong row would be missing.
    constexpr void end_text() {
        if (out_.source().grids.size != 0 && out_.error_count == 0) {
            phase_ = phase::dots;
        } else {
            conclude();
        }
    }

    constexpr void make_next_grid() {
        dot_cell_maker<collector>{out_, grids_made_}.make();
        if (++grids_made_ < out_.source().grids.size) {
            return;
        }
        if (out_.error_count == 0) {
            check_no_dot_is_loose(out_);
        }
        conclude();
    }

    constexpr void conclude() {
        phase_ = phase::done;
        if (out_.map.segments.size == 0) {
            return;
        }
        out_.check_rules();
        check_lettering(out_);
        check_pin_choice();
        const problem unwired = wire(out_.map, out_.source());
        if (unwired) {
            out_.add_error(unwired);
        }
        out_.map.wired = !unwired;
    }

    /// Warns of a `pin_column` that chose nothing.
    constexpr void check_pin_choice() {
        const unsigned chosen = out_.source().pin_column;
        // Format 1 has its pins in the first column. The published reader has refused a column without pins.
        const bool column_chosen = out_.first_header.holds == heading::commons &&
                                   (chosen == 1 || out_.shape() != table_shape::format1);
        if (chosen != 0 && !column_chosen && !out_.pin_row_chosen) {
            out_.add_warning({fault::glass_pin_column_unused, out_.first_header.line, chosen});
        }
    }

    collector out_;
    format1_reader<collector> format1_;
    published_reader<collector> published_;
    phase phase_ = phase::trying;
    bool reading_is_over_ = false; ///< the reading is over, and the next instalment decides what follows
    reading_progress furthest_;    ///< of the readings that did not stand
    table_shape stood_ = table_shape::format1;
    bool could_be_wired_ = false; ///< the reading that stood
    size_t grids_made_ = 0;
};

/// A map, and the first error in its table.
struct parsed_glass {
    glass_map map;
    first_problem report;
    short_name name; ///< that the error is about
};

constexpr parsed_glass result_of(const glass_parser<1>& parser) {
    const named_problem& first = parser.faults()[0]; // empty if there is none
    return {parser.map(), {first}, first.name};
}

/// Parses a table in one call. In the compiler, that suits only small tables: see `parsed_for`.
constexpr parsed_glass parse(const glass_table& table) {
    glass_parser<1> parser{access::state(table)};
    return result_of(parser.run());
}

} // namespace segframe::detail
