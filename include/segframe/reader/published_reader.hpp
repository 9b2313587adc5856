// Reads the shapes that format 1 refuses: comments, borders, extra columns, labels, and lists by display bit.
#pragma once

#include "collector.hpp"
#include "published_header.hpp"

namespace segframe::detail {

template <class Collector> class published_reader {
  public:
    constexpr explicit published_reader(slice text) : lines_{text} {}

    constexpr size_t bytes_left() const { return lines_.bytes_left(); }

    constexpr void take_row(Collector& out) {
        line_ = lines_.next();
        if (line_.binary) {
            out.add_error({fault::glass_binary, line_.number});
        } else if (line_.text.size == 0) {
            return;
        } else if (out.map.by_bit) {
            take_bit(out);
        } else if (header_.holds == heading::unknown) {
            take_title(out);
        } else {
            take_body(out);
        }
    }

  private:
    static constexpr size_t none = published_header::none;
    static constexpr size_t sampled_rows = 8;
    static constexpr size_t sampled_bytes = 1500;
    static constexpr size_t most_extras = 6; ///< on each side of the entries

    constexpr void split(const table_line& line, separator how, hash_is hash, table_row& row) const {
        line_splitter{line, how, hash}.split(row);
    }

    static constexpr size_t count_strokes(const Collector& out, const table_row& row, size_t enough) {
        size_t count = 0;
        for (size_t index = 0; index < row.size && count < enough; ++index) {
            count += out.plain_entry(row.entries[index]).kind == entry_kind::strokes ? 1U : 0U;
        }
        return count;
    }

    static constexpr bool is_empty(const Collector& out, slice entry) {
        const entry_kind kind = out.plain_entry(entry).kind;
        return kind == entry_kind::nothing || kind == entry_kind::common_pin;
    }

    /// Whether the row names no more than a pin that is a common, as in "17 COM0" or "COM3 | COM3 | | |".
    static constexpr bool marks_common(const Collector& out, const published_header& header,
                                       const table_row& row) {
        bool named = false;
        for (size_t index = 0; index < row.size; ++index) {
            named = named || common_label(row.entries[index]) != not_a_number;
            const bool in_entries = row.size < header.first + header.labels.size ? index >= header.first
                                                                                 : !header.is_extra(index);
            if (in_entries && !is_empty(out, row.entries[index])) {
                return false;
            }
        }
        return named && header.holds == heading::commons && !names_two_commons(row);
    }

    /// Then it is a header.
    static constexpr bool names_two_commons(const table_row& row) {
        unsigned seen = not_a_number;
        for (size_t index = 0; index < row.size; ++index) {
            const unsigned here = common_label(row.entries[index]);
            if (here != not_a_number && seen != not_a_number && here != seen) {
                return true;
            }
            seen = here != not_a_number ? here : seen;
        }
        return false;
    }

    /// The first entry outside the entries that has the row's label, or `none`.
    static constexpr size_t find_label_column(const published_header& header, const table_row& row) {
        for (size_t index = 0; index < row.size; ++index) {
            if (header.is_extra(index) && loose_label(row.entries[index], other_heading(header.holds))) {
                return index;
            }
        }
        return none;
    }

    /// What keeps a row from lining up with the header.
    static constexpr problem line_up_error(const Collector& out, const published_header& header,
                                           const table_row& row, const table_line& line) {
        if (row.error != fault::none) {
            return {row.error, row.line};
        }
        const size_t end = header.first + header.labels.size;
        const bool spaced = header.between == separator::spaces;
        const bool has_remarks = header.entries_after > header.empty_after;
        const problem wrong_length{fault::glass_row_length, row.line,
                                   row.size - smaller(row.size, header.first), header.labels.size};
        bool whole_blocks = row.size >= end + (has_remarks ? 0 : header.empty_after);
        for (size_t block = 1; block < header.blocks.size; ++block) {
            whole_blocks = whole_blocks || row.size == header.blocks[block];
        }
        // Between spaces, a missing entry would pull the first word of the remark into its place.
        if (!whole_blocks || (spaced && header.remarks_at != 0 && row.size >= end &&
                              row.entries[end - 1].data + 1 >= line.text.data + header.remarks_at)) {
            return wrong_length;
        }
        for (size_t index = 0; index < row.size; ++index) {
            if (!header.is_extra(index) || row.entries[index].size == 0) {
                continue;
            }
            // With nothing before the entries, the label is after them, and may have no heading.
            const size_t headed =
                larger<size_t>(header.entries_after - header.empty_after, header.first == 0 ? 1 : 0);
            if (index >= end + headed && !(spaced && has_remarks)) {
                return wrong_length;
            }
            const bool in_remark = spaced && index > end;
            if (!in_remark && out.plain_entry(row.entries[index]).kind == entry_kind::strokes) {
                return spaced ? wrong_length : problem{fault::glass_stroke_outside, row.line, index + 1};
            }
        }
        return {};
    }

    struct sample {
        size_t rows = 0;
        size_t fitting = 0;
        bool strokes = false;
        uint8_t pins_in[2 * most_extras]{}; ///< how many rows have a pin in each extra entry
        slice example[2 * most_extras]{};

        constexpr bool convinces() const { return fitting != 0 && (strokes || fitting == rows); }
    };

    static constexpr size_t extra_column(const published_header& header, size_t extra) {
        return extra < header.first ? extra : extra + header.labels.size;
    }

    /// Holds the next few rows against a header, as far as the first that could only be a title or another
    /// header.
    constexpr sample sample_rows(const Collector& out, const published_header& header) {
        sample found;
        line_reader ahead = lines_;
        while (ahead.bytes_left() != 0 && found.rows < sampled_rows &&
               (found.rows == 0 || bytes_left() - ahead.bytes_left() < sampled_bytes)) {
            const table_line line = ahead.next();
            split(line, header.between, hash_is::comment, other_row_);
            if (line.text.size == 0 || marks_common(out, header, other_row_)) {
                continue;
            }
            const bool strokes = count_strokes(out, other_row_, 1) != 0;
            const bool fits = !line_up_error(out, header, other_row_, line) &&
                              find_label_column(header, other_row_) != none;
            if (!strokes && (!fits || names_two_commons(other_row_))) {
                break;
            }
            ++found.rows;
            found.fitting += fits ? 1 : 0;
            found.strokes = found.strokes || (fits && strokes);
            for (size_t extra = 0;
                 fits && extra < 2 * most_extras && extra_column(header, extra) < other_row_.size; ++extra) {
                if (const slice entry = other_row_.entries[extra_column(header, extra)];
                    loose_label(entry, heading::pins)) {
                    ++found.pins_in[extra];
                    found.example[extra] = entry;
                }
            }
        }
        return found;
    }

    /// Finds where the entries start. A header between spaces does not say, as "Pin No." is one column.
    constexpr bool line_up(Collector& out, published_header& header) {
        const bool spaced = header.between == separator::spaces;
        const size_t stated = header.entries_before;
        const size_t most =
            spaced ? smaller(larger<size_t>(stated, header.holds == heading::pins ? 3 : 1), most_extras)
                   : larger<size_t>(stated, 1);
        sample best;
        size_t first = 0;
        for (header.first = spaced ? 0 : stated; header.first <= most; ++header.first) {
            const sample found = sample_rows(out, header);
            const bool better =
                found.fitting > best.fitting || (found.fitting == best.fitting && header.first == stated);
            if (found.convinces() && better) {
                best = found;
                first = header.first;
            }
        }
        header.first = first;
        if (best.convinces() && header.holds == heading::commons) {
            choose_pin_column(out, header, best);
        }
        return best.convinces();
    }

    constexpr void choose_pin_column(Collector& out, published_header& header, const sample& rows) const {
        const glass_source& source = out.source();
        unsigned best = 0;
        header.pin_column = header.other_pin_column = none;
        for (size_t extra = 0; extra < 2 * most_extras; ++extra) {
            const size_t column = extra_column(header, extra);
            const size_t above =
                extra < header.first ? column : row_.size - header.entries_after + extra - header.first;
            const bool titled =
                (extra >= header.first || header.first == header.entries_before) && above < row_.size;
            const unsigned rank = pin_column_rank(titled ? row_.entries[above] : slice{}, rows.example[extra],
                                                  source.wiring.size != 0);
            const bool chosen = source.pin_column == column + 1;
            const auto score = static_cast<unsigned>(rows.pins_in[extra] * 2U <= rows.fitting ? 0
                                                     : chosen                                 ? 9
                                                                                              : rank + 1);
            header.other_pin_column = score > best                  ? none
                                      : score == best && score != 0 ? column
                                                                    : header.other_pin_column;
            header.pin_column = score > best ? column : header.pin_column;
            best = larger(best, score);
        }
        if (source.pin_column != 0 && header.pin_column + 1 != source.pin_column) {
            out.add_error({fault::glass_pin_column, header.line, source.pin_column});
        }
    }

    /// The first separator that gives the line some labels is its separator.
    constexpr bool take_header(Collector& out) {
        const separator kinds[] = {separator::bar, separator::comma, separator::semicolon, separator::tab,
                                   separator::spaces};
        for (const separator how : kinds) {
            if (!line_.holds(how)) {
                continue;
            }
            split(line_, how, hash_is::text, row_);
            if (row_.size >= 2 && row_.entries[0].is("BIT") && row_.entries[1].is("NAME") &&
                out.map.segments.size == 0) {
                header_.between = how;
                header_.entries_after = row_.size - 2;
                return out.map.by_bit = true;
            }
            if (count_strokes(out, row_, 1) != 0 || (how == separator::tab && is_padded(row_)) ||
                (how == separator::bar && has_crowded_entry(row_))) {
                continue;
            }
            bool labelled = false;
            const heading headings[] = {heading::commons, heading::pins};
            for (const heading kind : headings) {
                if (candidate_.read(row_, kind, how, line_.text.data)) {
                    labelled = true;
                    if (line_up(out, candidate_)) {
                        header_ = candidate_;
                        other_pin_seen_ = false;
                        return true;
                    }
                }
            }
            if (labelled && how != separator::comma && how != separator::semicolon) {
                return false;
            }
        }
        return false;
    }

    /// Runs of tabs line the columns up, where single ones separate.
    static constexpr bool is_padded(const table_row& row) {
        bool gap = false;
        bool text = false;
        for (size_t index = 0; index < row.size; ++index) {
            if (gap && row.entries[index].size != 0) {
                return true;
            }
            gap = text && row.entries[index].size == 0;
            text = text || row.entries[index].size != 0;
        }
        return false;
    }

    /// As in "PIN | COM1 COM2", where the bar only sets the labels apart.
    static constexpr bool has_crowded_entry(const table_row& row) {
        bool found = false;
        for (size_t index = 0; index < row.size; ++index) {
            const slice entry = row.entries[index];
            const slice word = entry.first(entry.find(' '));
            found = found || (word.size < entry.size && word.size > 3 &&
                              (label_of(word, heading::commons) || label_of(word, heading::pins)) &&
                              trim(entry.from(word.size)).drop(to_upper(*word.data) == 'C' ? "COM" : "SEG"));
        }
        return found;
    }

    /// Above the header this is a title, unless it holds segments, which would otherwise be lost.
    constexpr void take_title(Collector& out) {
        if (take_header(out)) {
            if (row_above_header_) {
                out.add_error(row_above_header_);
            }
            return;
        }
        for (unsigned how = 0; how <= static_cast<unsigned>(separator::spaces) && !row_above_header_; ++how) {
            if (line_.holds(static_cast<separator>(how))) {
                split(line_, static_cast<separator>(how), hash_is::comment, row_);
                const pin_label pin = row_.size < 2 ? pin_label{} : pin_label_of(row_.entries[0]);
                const bool labelled =
                    pin || (row_.size >= 2 && common_label(row_.entries[0]) != not_a_number);
                if (pin.of_chip || count_strokes(out, row_, 3) >= (labelled ? 1U : 3U)) {
                    row_above_header_ = {fault::glass_row_above_header, line_.number};
                }
            }
        }
    }

    constexpr void take_body(Collector& out) {
        split(line_, header_.between, hash_is::comment, row_);
        const bool pin_rows = header_.holds == heading::commons;
        const size_t label_column = pin_rows ? header_.pin_column : find_label_column(header_, row_);
        const pin_label label = label_column < row_.size
                                    ? loose_label(row_.entries[label_column], other_heading(header_.holds))
                                    : pin_label{};
        const problem wrong = line_up_error(out, header_, row_, line_);
        if (label && !wrong) {
            take_entries(out, label);
        } else if (marks_common(out, header_, row_)) {
            if (label) {
                out.map.pins[out.find_pin(label, row_.line)].is_common = true;
            }
        } else {
            // With any likeness to a row it is a fault, as passing over it could lose segments.
            const bool like_row = label || !wrong || count_strokes(out, row_, 1) != 0 ||
                                  row_.size == header_.first + header_.labels.size;
            const problem why =
                label || row_.error != fault::none
                    ? wrong
                    : problem{pin_rows ? fault::glass_bad_pin : fault::glass_bad_common, row_.line};
            if (take_header(out)) {
                return;
            }
            if (like_row) {
                out.add_error(why);
            } else if (out.map.first_note == 0) {
                out.map.first_note = line_.number;
            }
        }
    }

    constexpr void take_entries(Collector& out, pin_label label) {
        const bool pin_rows = header_.holds == heading::commons;
        check_other_pin_column(out, label);
        size_t pin = pin_rows ? out.find_pin(label, row_.line) : 0;
        for (size_t index = 0, block = 1; index < header_.labels.size && header_.first + index < row_.size;
             ++index) {
            const size_t column = header_.first + index;
            if (block < header_.blocks.size && index == header_.blocks[block]) {
                const size_t label_column = header_.pin_column + header_.blocks[block++];
                label = label_column < row_.size && header_.is_extra(label_column)
                            ? loose_label(row_.entries[label_column], heading::pins)
                            : pin_label{};
                pin = label ? out.find_pin(label, row_.line) : 0;
            }
            const pin_label above = header_.labels.items[index];
            if (above && label) {
                out.take(row_.entries[column],
                         {row_.line, column + 1, pin_rows ? pin : out.find_pin(above, header_.line),
                          pin_rows ? above.number : label.number});
            } else if (above && !is_empty(out, row_.entries[column])) {
                out.add_error({fault::glass_bad_pin, row_.line});
                return;
            }
        }
    }

    /// A wiring list follows the order of the rows, so either column would do. So it would for a first pin,
    /// while the two run in step.
    constexpr void check_other_pin_column(Collector& out, pin_label label) {
        const pin_label other_pin = header_.other_pin_column < row_.size
                                        ? loose_label(row_.entries[header_.other_pin_column], heading::pins)
                                        : pin_label{};
        if (!other_pin) {
            return;
        }
        const unsigned distance = label.number - other_pin.number;
        other_pin_distance_ = other_pin_seen_ ? other_pin_distance_ : distance;
        other_pin_seen_ = true;
        if (out.source().wiring_is_first_pin ? distance != other_pin_distance_
                                             : label.of_chip && distance != 0) {
            out.add_error({fault::glass_two_pin_columns, header_.line, header_.pin_column + 1,
                           header_.other_pin_column + 1});
            header_.other_pin_column = none;
        }
    }

    constexpr void take_bit(Collector& out) {
        split(line_, header_.between, hash_is::comment, row_);
        while (row_.size > 2 && row_.entries[row_.size - 1].size == 0) {
            --row_.size;
        }
        slice first = row_.size == 0 ? slice{} : row_.entries[0];
        if (first.is("BIT")) {
            return;
        }
        first.drop("D");
        const unsigned number = take_number(first, 6000);
        if (row_.error != fault::none) {
            out.add_error({row_.error, row_.line});
        } else if (number == not_a_number || first.size != 0 || row_.size < 2 ||
                   (row_.size > 2 && header_.entries_after == 0)) {
            out.add_error({fault::glass_bad_bit, row_.line});
        } else {
            out.take(row_.entries[1], {row_.line, 2, 0, number});
        }
    }

    line_reader lines_;
    table_line line_{};
    table_row row_{};
    table_row other_row_{};
    published_header header_{};
    published_header candidate_{};
    problem row_above_header_{};
    unsigned other_pin_distance_ = 0;
    bool other_pin_seen_ = false;
};

} // namespace segframe::detail
