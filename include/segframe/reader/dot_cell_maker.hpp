// Makes the cells of a dot grid, after the table has been read.
//
// While the table is read, an entry that matches the pattern of any grid is kept as a loose dot, which has no
// cell yet. Its place cannot be known so early, because columns and rows count from the lowest number that
// the whole table has. Then each grid in turn finds those lowest numbers, takes the loose dots that lie
// inside it, and checks that each of its cells is whole. A dot that is still loose after the last grid is an
// error.
//
// A grid with a corner has no entries. Its dots are added here, and get their pins when the glass is placed
// on a chip.
#pragma once

#include "../glass/glass_map.hpp"

namespace segframe::detail {

/// What is wrong with a grid's own declaration, whatever the table. `number` counts the grids from 1.
constexpr problem check_grid(const grid_source& grid, size_t number) {
    if (smaller(grid.columns, grid.rows) == 0 || larger(grid.columns, grid.rows) > most_dots_a_side) {
        return {fault::dots_size, number};
    }
    if (grid.has_pattern == grid.has_corner) {
        return {fault::dots_named_or_from, number};
    }
    if (grid.has_pattern && !grid.pattern.well_formed()) {
        return {fault::dots_bad_pattern, number};
    }
    if (!grid.has_cells && !grid.pattern.has_cell()) {
        return {fault::dots_without_cells, number};
    }
    if (const unsigned highest = larger(grid.first_cell, grid.last_cell); highest > last_cell) {
        return {fault::dots_cell_number, number, highest, last_cell};
    }
    return {};
}

/// Makes the cells of one grid in the map of a `glass_collector`, and reports errors to that collector.
template <class Collector> class dot_cell_maker {
  public:
    constexpr dot_cell_maker(Collector& out, size_t grid_index)
        : out_{out}, map_{out.map}, grid_{out.source().grids[grid_index]}, grid_number_{grid_index + 1},
          by_cell_{grid_.pattern.has_cell()}, by_serial_{grid_.pattern.has_serial()} {}

    constexpr void make() {
        if (grid_.has_corner) {
            add_unnamed_dots();
        } else if (find_lowest_numbers()) {
            take_loose_dots();
            check_cells_are_whole();
        } else {
            out_.add_error({fault::dots_unused, grid_number_}, grid_.pattern.text);
        }
    }

  private:
    /// Where a dot is before the glass is turned. Columns and rows count from 0.
    struct dot_site {
        unsigned cell = 0;
        unsigned column = 0;
        unsigned row = 0;
    };

    enum class claim : uint8_t { not_yet, granted, denied };

    static constexpr uint64_t bit_of(unsigned column, unsigned row) {
        return uint64_t{1} << (column * most_dots_a_side + row);
    }

    constexpr bool is_candidate(const glass_segment& each, dot_numbers& numbers) const {
        return each.next == loose_dot && grid_.pattern.matches(map_.name_of(each), numbers) &&
               (!selects_cells_ || grid_.holds_cell(numbers.cell));
    }

    /// Returns false if the pattern matches no loose dot.
    constexpr bool find_lowest_numbers() {
        selects_cells_ = by_cell_ && grid_.has_cells;
        if (scan_for_lowest()) {
            return true;
        }
        // The table has no cell of the grid's numbers, so the grid gives the table's cells new numbers.
        selects_cells_ = false;
        return scan_for_lowest();
    }

    /// Brings `lowest_` down to the lowest numbers of any dot of this grid. False if the grid has no dot.
    constexpr bool scan_for_lowest() {
        bool found = false;
        for (const glass_segment& each : map_.segments) {
            if (dot_numbers numbers; is_candidate(each, numbers)) {
                found = true;
                lowest_ = {smaller(lowest_.cell, numbers.cell), smaller(lowest_.column, numbers.column),
                           smaller(lowest_.row, numbers.row), smaller(lowest_.serial, numbers.serial)};
            }
        }
        return found;
    }

    constexpr bool keeps_cell_numbers() const { return selects_cells_ || !grid_.has_cells; }

    /// Returns false if the dot lies outside the grid.
    constexpr bool locate(const dot_numbers& numbers, dot_site& site) const {
        unsigned cells_before = 0; // along a strip
        if (by_serial_) {
            const unsigned serial = numbers.serial - lowest_.serial;
            site.column = serial % grid_.columns;
            site.row = serial / grid_.columns % grid_.rows;
            cells_before = serial / grid_.columns / grid_.rows;
        } else {
            const unsigned column = numbers.column - lowest_.column;
            site.column = column % grid_.columns;
            site.row = numbers.row - lowest_.row;
            cells_before = column / grid_.columns;
        }
        if (site.row >= grid_.rows || (by_cell_ && cells_before != 0)) {
            return false;
        }
        if (keeps_cell_numbers()) {
            site.cell = numbers.cell;
            return true;
        }
        const unsigned index = by_cell_ ? numbers.cell - lowest_.cell : cells_before;
        site.cell = grid_.cell_at(index);
        return index < grid_.cell_count();
    }

    constexpr void take_loose_dots() {
        for (size_t index = 0; index < map_.segments.size; ++index) {
            glass_segment& each = map_.segments.items[index];
            dot_numbers numbers;
            dot_site site;
            if (!is_candidate(each, numbers) || !locate(numbers, site)) {
                continue;
            }
            each.next = 0;
            if (site.cell > last_cell) {
                out_.add_error({fault::dots_cell_number, grid_number_, site.cell, last_cell},
                               map_.name_of(each));
                return;
            }
            if (!claim_cell(site.cell)) {
                continue;
            }
            if ((taken_[site.cell] & bit_of(site.column, site.row)) != 0) {
                out_.add_error({fault::dot_twice, each.line, line_of_dot(site), site.cell},
                               map_.name_of(each));
            } else {
                chain(index, site);
            }
        }
    }

    constexpr void add_unnamed_dots() {
        const size_t first = map_.segments.size;
        if (size_t{grid_.cell_count()} * grid_.columns * grid_.rows > most_glass_segments - first) {
            out_.add_error({fault::dots_too_many, grid_number_, most_glass_segments});
            return;
        }
        for (unsigned index = 0; index < grid_.cell_count(); ++index) {
            if (claim_cell(grid_.cell_at(index))) {
                add_unnamed_cell(grid_.cell_at(index));
            }
        }
        if (map_.segments.size != first) {
            map_.unnamed_grids.add({first, map_.segments.size - first, grid_.rows, grid_.corner});
        }
    }

    constexpr void add_unnamed_cell(unsigned cell) {
        for (unsigned column = 0; column < grid_.columns; ++column) {
            for (unsigned row = 0; row < grid_.rows; ++row) {
                map_.segments.add({stroke::unknown});
                chain(map_.segments.size - 1, {cell, column, row});
            }
        }
    }

    /// Returns false if strokes or another grid have the cell's number. It reports that once for each cell.
    constexpr bool claim_cell(unsigned cell) {
        if (claims_[cell] != claim::not_yet) {
            return claims_[cell] == claim::granted;
        }
        if (!map_.has_cell(cell)) {
            claims_[cell] = claim::granted;
            map_.dot_columns[cell] = static_cast<uint8_t>(grid_.columns);
            map_.dot_rows[cell] = static_cast<uint8_t>(grid_.rows);
            return true;
        }
        claims_[cell] = claim::denied;
        const glass_segment& owner = map_.at(map_.cells[cell]);
        if (owner.is_dot()) {
            out_.add_error({fault::dots_cell_twice, grid_number_, cell});
        } else {
            out_.add_error({fault::dots_cell_has_strokes, owner.line, cell}, map_.name_of(owner));
        }
        return false;
    }

    /// The site as the viewer sees it.
    constexpr dot_site turned(dot_site site) const {
        const turning turn = out_.source().turn;
        site.column = turn.sideways ? grid_.columns - 1 - site.column : site.column;
        site.row = turn.vertically ? grid_.rows - 1 - site.row : site.row;
        return site;
    }

    constexpr void chain(size_t index, const dot_site& site) {
        taken_[site.cell] |= bit_of(site.column, site.row);
        const dot_site seen = turned(site);
        glass_segment& each = map_.segments.items[index];
        each.cell = static_cast<uint8_t>(seen.cell);
        each.dot_column = static_cast<uint8_t>(seen.column);
        each.dot_row = static_cast<uint8_t>(seen.row);
        each.next = map_.cells[seen.cell];
        map_.cells[seen.cell] = static_cast<link>(index + 1);
    }

    constexpr unsigned line_of_dot(const dot_site& site) const {
        const dot_site seen = turned(site);
        return map_.at(map_.find_dot(seen.cell, seen.column, seen.row)).line;
    }

    /// The name that the table would give a dot. This is the reverse of `locate`.
    constexpr rule_result name_of_dot(const dot_site& site) const {
        const unsigned index = larger(site.cell, grid_.first_cell) - smaller(site.cell, grid_.first_cell);
        const unsigned cells_before = by_cell_ ? 0 : index;
        dot_numbers numbers = lowest_;
        numbers.cell = keeps_cell_numbers() ? site.cell : lowest_.cell + index;
        numbers.column += cells_before * grid_.columns + site.column;
        numbers.row += site.row;
        numbers.serial += (cells_before * grid_.rows + site.row) * grid_.columns + site.column;
        return grid_.pattern.filled_with(numbers);
    }

    /// Reports the first missing dot of each cell.
    constexpr void check_cells_are_whole() {
        for (unsigned cell = 0; cell <= last_cell; ++cell) {
            const bool declared = grid_.has_cells && grid_.holds_cell(cell) && claims_[cell] != claim::denied;
            if (declared || claims_[cell] == claim::granted) {
                check_cell_is_whole(cell);
            }
        }
    }

    constexpr void check_cell_is_whole(unsigned cell) {
        for (unsigned row = 0; row < grid_.rows; ++row) {
            for (unsigned column = 0; column < grid_.columns; ++column) {
                if ((taken_[cell] & bit_of(column, row)) == 0) {
                    out_.add_error({fault::dot_missing, cell, column + 1, row + 1},
                                   name_of_dot({cell, column, row}).name());
                    return;
                }
            }
        }
    }

    Collector& out_;
    glass_map& map_;
    const grid_source& grid_;
    size_t grid_number_;
    bool by_cell_;               ///< the pattern has {n}
    bool by_serial_;             ///< the pattern has {d}
    bool selects_cells_ = false; ///< only names whose {n} is one of the grid's cells count
    dot_numbers lowest_{not_a_number, not_a_number, not_a_number, not_a_number};
    claim claims_[last_cell + 1]{};
    uint64_t taken_[last_cell + 1]{}; ///< for each cell, a bit for each dot that it has
};

/// After the last grid: reports the first dot that no grid took.
template <class Collector> constexpr void check_no_dot_is_loose(Collector& out) {
    for (const glass_segment& each : out.map.segments) {
        if (each.next == loose_dot) {
            out.add_error({fault::dot_outside_grid, each.line}, out.map.name_of(each));
            return;
        }
    }
}

} // namespace segframe::detail
