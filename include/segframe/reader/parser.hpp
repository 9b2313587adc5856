// Reads a glass table into a map. The same code runs in the compiler and on the host.
#pragma once

#include "dot_cells.hpp"
#include "format1_reader.hpp"
#include "published_reader.hpp"

namespace segframe::detail {

/// Reads the table as format 1 and, if that fails, as published. If both fail, the faults are those of the
/// reading that got further. It works in instalments, so that the compiler's allowance of steps holds for
/// each alone.
template <size_t Capacity> class glass_parser {
    using collector = glass_collector<Capacity>;

  public:
    /// The source must outlive the parser.
    constexpr explicit glass_parser(const glass_source& source)
        : out_{source, table_shape::format1}, format1_{text()}, published_{source} {
        check_options();
        // An empty text is `no_glass`. A table with nothing in it but spaces is still an error.
        if (out_.error_count != 0) {
            phase_ = phase::done;
        } else if (source.size == 0) {
            end_reading();
        }
    }

    constexpr bool done() const { return phase_ == phase::done; }
    constexpr const glass_map& map() const { return out_.map; }
    constexpr const list<problem, Capacity>& faults() const { return out_.faults; }
    constexpr problem first_fault() const { return out_.faults.size == 0 ? problem{} : out_.faults.items[0]; }

    constexpr void advance() {
        if (phase_ == phase::dots) {
            make_next_grid();
        } else if (phase_ == phase::published) {
            if (read_some(published_)) {
                end_published();
            }
        } else if (!done() && read_some(format1_)) {
            end_format1();
        }
    }

    constexpr glass_parser& run() {
        while (!done()) {
            advance();
        }
        return *this;
    }

  private:
    enum class phase : uint8_t { format1, published, format1_again, dots, done };

    static constexpr size_t instalment = 1024; ///< bytes

    constexpr slice text() const { return {out_.source().text, out_.source().size}; }

    constexpr void check_options() {
        const glass_source& source = out_.source();
        if (source.size > most_glass_bytes) {
            out_.add_error({fault::glass_too_long, source.size, most_glass_bytes});
        }
        if (source.too_many_rules) {
            out_.add_error({fault::glass_too_many_rules, most_glass_rules});
        }
        for (size_t index = 0; index < source.rules.size; ++index) {
            if (!source.rules[index].well_formed()) {
                out_.add_error({fault::glass_bad_rule, index + 1});
            }
        }
        if (source.too_many_grids) {
            out_.add_error({fault::dots_too_many_grids, most_dot_grids});
        }
        for (size_t index = 0; index < source.grids.size; ++index) {
            if (const problem bad = check_grid(source.grids[index], index + 1)) {
                out_.add_error(bad);
            }
        }
        const bool has_cells = source.size != 0 || source.grids.size != 0;
        if (const problem& bad = access::state(source.glyphs).verdict; bad && has_cells) {
            out_.add_error(bad);
        }
    }

    /// Returns whether that was the end.
    template <class Reader> constexpr bool read_some(Reader& reader) {
        const size_t start = reader.bytes_left();
        while (reader.bytes_left() != 0 && !out_.full && start - reader.bytes_left() < instalment) {
            reader.take_row(out_);
        }
        return reader.bytes_left() == 0 || out_.full;
    }

    constexpr void end_format1() {
        format1_.finish(out_);
        out_.finish();
        if (out_.error_count == 0 || phase_ == phase::format1_again) {
            end_reading();
            return;
        }
        format1_segments_ = out_.map.segments.size;
        format1_errors_ = out_.error_count;
        out_ = collector{out_.source(), table_shape::published};
        phase_ = phase::published;
    }

    constexpr void end_published() {
        out_.finish();
        const size_t segments = out_.map.segments.size;
        if (segments != 0 && (segments > format1_segments_ ||
                              (segments == format1_segments_ && out_.error_count < format1_errors_) ||
                              (out_.error_count == 0 && out_.map.first_note == 0))) {
            end_reading();
            return;
        }
        out_ = collector{out_.source(), table_shape::format1};
        format1_ = format1_reader<collector>{text()};
        phase_ = phase::format1_again;
    }

    /// After an error in the text, the grids are left out, because the dots of a refused row would be
    /// missing.
    constexpr void end_reading() {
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
        check_lettering();
        const problem unwired = wire(out_.map, out_.source());
        if (unwired) {
            out_.add_error(unwired);
        }
        out_.map.wired = !unwired;
    }

    /// ST's table read with the standard letters would parse, and draw nonsense.
    constexpr void check_lettering() {
        const glass_map& glass = out_.map;
        const stroke upper_diagonals = out_.source().turn(stroke::h | stroke::k);
        for (const glass_segment& each : glass.segments) {
            if (each.strokes != stroke::none || each.explicit_name ||
                !is_digit(glass.text[each.name_start])) {
                continue;
            }
            slice name = glass.name_of(each);
            const unsigned cell = take_number(name);
            if ((name.is("P") || name.is("Q")) && glass.find_stroke(cell, upper_diagonals) != 0) {
                out_.add_error({fault::glass_other_lettering, each.line, cell});
            }
        }
    }

    collector out_;
    format1_reader<collector> format1_;
    published_reader<collector> published_;
    phase phase_ = phase::format1;
    size_t format1_segments_ = 0;
    size_t format1_errors_ = 0;
    size_t grids_made_ = 0;
};

struct parsed_glass {
    glass_map map;
    first_problem report;
};

constexpr parsed_glass parse(const glass_table& table) {
    glass_parser<1> parser{access::state(table)};
    return {parser.run().map(), {parser.first_fault()}};
}

constexpr glass_parser<1> advanced(const glass_parser<1>& before) {
    glass_parser<1> parser = before;
    parser.advance();
    return parser;
}

template <const glass_table& Glass, size_t Instalments> struct parser_after {
    static constexpr glass_parser<1> value = advanced(parser_after<Glass, Instalments - 1>::value);
};

template <const glass_table& Glass> struct parser_after<Glass, 1> {
    static constexpr glass_parser<1> value = advanced(glass_parser<1>{access::state(Glass)});
};

template <const glass_table& Glass, size_t Instalments = 1> constexpr parsed_glass parse_in_instalments() {
    if constexpr (parser_after<Glass, Instalments>::value.done()) {
        return {parser_after<Glass, Instalments>::value.map(),
                {parser_after<Glass, Instalments>::value.first_fault()}};
    } else {
        return parse_in_instalments<Glass, Instalments + 1>();
    }
}

template <const glass_table& Glass> inline constexpr parsed_glass parsed_for = parse_in_instalments<Glass>();

} // namespace segframe::detail
