// What firmware keeps for the cells of a field, in two forms with one interface.
#pragma once

#include "cell_set.hpp"

namespace segframe::detail {

template <class Set, size_t Bits = Set::plan.routed_bits> struct route_row {
    typename Set::route_step to[Bits];

    static constexpr route_row of_row(size_t cell) {
        route_row made{};
        for (size_t index = 0; index < Bits; ++index) {
            made.to[index] = Set::step_of(Set::plan.cells[cell].route[index]);
        }
        return made;
    }
};

template <class Set> struct route_row<Set, 0> {
    static constexpr route_row of_row(size_t /*cell*/) { return {}; }
};

/// A field that is its whole set. Everything about it is a constant, so a program with one field pays for no
/// descriptor.
template <class Set> struct whole_set {
    using set = Set;
    using cursor =
        lookup_cursor<typename Set::parts, &masked_write::mask, &masked_write::offset, &masked_write::down,
                      &masked_write::up, &masked_write::frame_bit, &masked_write::next>;

    /// Its writers draw dashes in a second pass of their own loop, which for one writer is smaller than a
    /// call.
    static constexpr bool dashes_in_loop = true;

    static SEGFRAME_INLINE constexpr cursor begin() { return cursor{0}; }
    static SEGFRAME_INLINE constexpr cursor end() { return cursor{Set::size}; }
    static constexpr size_t size() { return Set::size; }

    template <auto Mark> static constexpr bool any_has() {
        return lookup<typename Set::cells, Mark>::largest != 0;
    }

    template <auto Member> static SEGFRAME_INLINE constexpr auto of_cell(cursor cell) {
        return lookup<typename Set::cells, Member>::at(cell.index());
    }

    static SEGFRAME_INLINE constexpr const auto& route(cursor cell) {
        return row_table<route_row<Set>, 0, Set::size>::rows.items[cell.index()];
    }

    static SEGFRAME_INLINE constexpr cursor first_part(cursor cell) { return cell; }
    static SEGFRAME_INLINE constexpr cursor later_part(size_t index) { return cursor{index}; }
};

/// Any other field: a pointer into its descriptor, which is a head and then a row for each cell. The rows
/// hold only what differs between the cells of the set, so all of its fields share one writer.
template <class Set> class described_field {
    using part_row =
        packed_row<typename Set::parts, found_by::address, &masked_write::mask, &masked_write::offset,
                   &masked_write::down, &masked_write::up, &masked_write::frame_bit, &masked_write::next>;
    using cell_row = packed_row<typename Set::cells, found_by::address, &planned_cell::font,
                                &planned_cell::point, &planned_cell::colon, &planned_cell::dash>;

    struct whole_row : part_row, cell_row, route_row<Set> {};

    struct head_row {
        uint8_t size;
        uint8_t marks; ///< 1 if a cell has a point, and 2 if one has a colon
    };

    union row {
        head_row head;
        whole_row cell;

        constexpr explicit row(head_row given) : head{given} {}
        constexpr explicit row(size_t index)
            : cell{part_row::of_row(index), cell_row::of_row(index), route_row<Set>::of_row(index)} {}
    };

    template <size_t... Cell> struct descriptor {
        static constexpr auto marks = static_cast<uint8_t>((
            ((Set::plan.cells[Cell].point != 0 ? 1 : 0) | (Set::plan.cells[Cell].colon != 0 ? 2 : 0)) | ...));
        // Clang cannot index it in a constant expression unless the bound is written.
        SEGFRAME_IN_FLASH static constexpr row rows[1 + sizeof...(Cell)] = {
            row{head_row{sizeof...(Cell), marks}}, row{Cell}...};
    };

    struct part_cursor {
        const part_row* part;

        template <auto Member> SEGFRAME_INLINE constexpr auto get() const {
            return part->template get<Member>();
        }
    };

    constexpr explicit described_field(const row* first) : first_{first} {}

    const row* first_;

  public:
    using set = Set;
    using cursor = const row*;
    static constexpr bool dashes_in_loop = false;

    /// By the cells' indices in the set.
    template <size_t... Cell> static SEGFRAME_INLINE constexpr described_field of() {
        return described_field{descriptor<Cell...>::rows + 1};
    }

    SEGFRAME_INLINE constexpr cursor begin() const { return first_; }
    SEGFRAME_INLINE constexpr cursor end() const { return first_ + size(); }
    SEGFRAME_INLINE constexpr size_t size() const { return load(first_[-1].head.size); }

    template <auto Mark> SEGFRAME_INLINE constexpr bool any_has() const {
        using facts = lookup_facts<typename Set::cells, Mark>;
        if constexpr (facts::template computed<found_by::address>) {
            return facts::first != 0;
        } else {
            return (load(first_[-1].head.marks) & (Mark == &planned_cell::point ? 1 : 2)) != 0;
        }
    }

    template <auto Member> static SEGFRAME_INLINE constexpr auto of_cell(cursor cell) {
        return static_cast<const cell_row&>(cell->cell).template get<Member>();
    }

    static SEGFRAME_INLINE constexpr const route_row<Set>& route(cursor cell) { return cell->cell; }
    static SEGFRAME_INLINE constexpr part_cursor first_part(cursor cell) { return {&cell->cell}; }

    static SEGFRAME_INLINE constexpr part_cursor later_part(size_t index) {
        return {row_table<part_row, Set::size, Set::plan.parts.size - Set::size>::rows.items +
                (index - Set::size)};
    }
};

} // namespace segframe::detail
