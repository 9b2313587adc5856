// Chooses the column that has the pin, where a table with pins as rows has several columns of numbers: a row
// number, the glass's pin and a controller's SEG number, for example.
#pragma once

#include "../glass/glass_table.hpp"
#include "header.hpp"

namespace segframe::detail {

/// The most columns on each side of the labels that are searched for pins.
inline constexpr size_t most_extra_columns = 6;

/// Which columns outside the labels hold pins, in the first few rows of a table. The columns are indexed from
/// the left, leaving out those under the labels.
struct pin_tally {
    static constexpr size_t size = 2 * most_extra_columns;

    size_t rows = 0;
    uint8_t pins[size]{}; ///< how many rows have a pin there
    slice example[size]{};

    static constexpr size_t column_of(const published_header& header, size_t extra) {
        return extra < header.first ? extra : extra + header.labels.size;
    }

    constexpr void add(const published_header& header, const table_row& row) {
        ++rows;
        for (size_t extra = 0; extra < size && column_of(header, extra) < row.size; ++extra) {
            if (const slice entry = row.entries[column_of(header, extra)]; header.row_label(entry)) {
                ++pins[extra];
                example[extra] = entry;
            }
        }
    }

    constexpr bool mostly_pins(size_t extra) const { return size_t{pins[extra]} * 2 > rows; }
};

/// How likely a column is to be the one with the pin, from the least likely value to the most likely.
enum class column_evidence : uint8_t {
    no_pins,
    counts_rows, ///< headed # or No.
    bare_numbers,
    called_pins, ///< headed PIN, SEG or PAD, or holding names such as SEG7
    chip_pins,   ///< such as S7, where the user gave no wiring
    user_choice
};

constexpr bool mentions_pins(slice title) {
    for (size_t start = 0; start < title.size; ++start) {
        slice rest = title.from(start);
        if (rest.drop("PIN") || rest.drop("SEG") || rest.drop("PAD")) {
            return true;
        }
    }
    return false;
}

/// The evidence in the heading of a column of pins, and in one of its entries.
constexpr column_evidence evidence_in(slice title, slice example, const glass_source& source) {
    if (source.wiring.size == 0 && loose_label(example, heading::pins).of_chip) {
        return column_evidence::chip_pins;
    }
    if (!is_digit(*example.data) || mentions_pins(title)) {
        return column_evidence::called_pins;
    }
    const bool counts_rows =
        title.is("#") || title.is("NO") || title.is("NO.") || title.is("ROW") || title.is("INDEX");
    return counts_rows ? column_evidence::counts_rows : column_evidence::bare_numbers;
}

/// The heading above a column outside the labels. Empty if the words of the header do not match the columns.
constexpr slice title_of(const published_header& header, const table_row& header_row, size_t extra) {
    if (extra < header.first) {
        return header.first == header.entries_before ? header_row.entries[extra] : slice{};
    }
    const size_t column = header_row.size - header.entries_after + extra - header.first;
    return column < header_row.size ? header_row.entries[column] : slice{};
}

/// Sets the header's `pin_column` to the first column with the best evidence, and its `other_pin_column` to
/// another with equal evidence.
constexpr void choose_pin_column(published_header& header, const table_row& header_row,
                                 const pin_tally& tally, const glass_source& source) {
    column_evidence best = column_evidence::no_pins;
    header.pin_column = no_column;
    header.other_pin_column = no_column;
    for (size_t extra = 0; extra < pin_tally::size; ++extra) {
        if (!tally.mostly_pins(extra)) {
            continue;
        }
        const size_t column = pin_tally::column_of(header, extra);
        const column_evidence found =
            source.pin_column == column + 1
                ? column_evidence::user_choice
                : evidence_in(title_of(header, header_row, extra), tally.example[extra], source);
        if (found > best) {
            best = found;
            header.pin_column = column;
            header.other_pin_column = no_column;
        } else if (found == best) {
            header.other_pin_column = column;
        }
    }
}

/// Watches two columns with equal evidence, row by row, for a sign that the choice between them matters.
class pin_column_watch {
  public:
    /// True if the other column would wire the glass differently. With `wired_to`, the glass's pin numbers do
    /// not matter, because the list follows the order of the rows. With `wired_from`, the columns are
    /// equivalent if their difference is the same in every row.
    constexpr bool differs(pin_label chosen, pin_label other, const glass_source& source) {
        const unsigned distance = chosen.number - other.number;
        if (!started_) {
            first_distance_ = distance;
            started_ = true;
        }
        return source.wiring_is_first_pin ? distance != first_distance_ : chosen.of_chip && distance != 0;
    }

  private:
    unsigned first_distance_ = 0;
    bool started_ = false;
};

} // namespace segframe::detail
