// Compile-time lists, in the cheapest form that run-time code can index.
//
// The planners make lists of structs with wide members, which would waste flash. Run-time code reads such a
// list through `lookup` or `lookup_cursor`, and names the members that it needs. Each of those members
// becomes one of three things:
//
// - a constant, if it is the same in every row;
// - the formula `first + step * index`, if it changes by the same step from each row to the next;
// - otherwise a column of a table in flash, with the narrowest type that holds its values.
//
// In this file, `Rows` is any type whose static member `value` is the `list`. `Member` is a pointer to an
// unsigned member of the list's items.
#pragma once

#include "flash.hpp"

namespace segframe::detail {

/// What the compiler knows of one member in every item of the list `Rows::value`.
template <class Rows, auto Member> struct lookup_facts {
    static constexpr size_t rows = Rows::value.size;

    /// The member's value in one row, or 0 past the end of the list.
    static constexpr uint32_t in_row(size_t index) {
        return index < rows ? Rows::value.items[index].*Member : 0;
    }

    static constexpr uint32_t first = in_row(0);
    static constexpr uint32_t step = rows < 2 ? 0 : in_row(1) - first;

    static constexpr uint32_t find_largest() {
        uint32_t found = 0;
        for (size_t index = 0; index < rows; ++index) {
            found = larger(found, in_row(index));
        }
        return found;
    }

    static constexpr bool find_linear() {
        for (size_t index = 0; index < rows; ++index) {
            if (in_row(index) != first + step * static_cast<uint32_t>(index)) {
                return false;
            }
        }
        return true;
    }

    static constexpr uint32_t largest = find_largest();
    /// True if the member is computed as `first + step * index`, and is not stored. A formula takes code, so
    /// two different values are stored instead.
    static constexpr bool linear = find_linear() && (step == 0 || rows > 2);
    using stored = uint_holding<largest>; ///< the member's type in flash
    using value = fast<stored>;           ///< its type once it has been read
};

/// The storage for one member in one row of a table.
template <class Facts, bool Computed> struct lookup_slot {
    typename Facts::stored held;

    static constexpr lookup_slot of_row(size_t index) {
        return {static_cast<typename Facts::stored>(Facts::in_row(index))};
    }
};

/// A member that is computed takes no storage.
template <class Facts> struct lookup_slot<Facts, true> {
    static constexpr lookup_slot of_row(size_t /*index*/) { return {}; }
};

template <class Rows, auto Member>
using slot_for = lookup_slot<lookup_facts<Rows, Member>, lookup_facts<Rows, Member>::linear>;

/// One row of the table in flash. It stores those of `Members` that cannot be computed.
template <class Rows, auto... Members> struct packed_row : slot_for<Rows, Members>... {
    static constexpr packed_row of_row([[maybe_unused]] size_t index) {
        return {slot_for<Rows, Members>::of_row(index)...};
    }

    /// The value of one member. `index` must be this row's own index.
    template <auto Member> SEGFRAME_INLINE constexpr auto get(size_t index) const {
        using facts = lookup_facts<Rows, Member>;
        using value = typename facts::value;
        if constexpr (facts::linear) {
            return static_cast<value>(static_cast<value>(facts::first) +
                                      static_cast<value>(facts::step) * static_cast<value>(index));
        } else {
            return value{load(static_cast<const lookup_slot<facts, false>&>(*this).held)};
        }
    }
};

/// Makes the rows of a `row_table`.
template <class Row, size_t First, size_t Count> constexpr array<Row, Count> tabulate() {
    array<Row, Count> made{};
    for (size_t index = 0; index < Count; ++index) {
        made.items[index] = Row::of_row(First + index);
    }
    return made;
}

/// A table in flash of `Count` rows, from `Row::of_row(First)` on. Read it with `load`.
template <class Row, size_t First, size_t Count> struct row_table {
    SEGFRAME_IN_FLASH static constexpr array<Row, Count> rows = tabulate<Row, First, Count>();
};

/// Points at one row of a list, for reading several members or for walking through the rows. It holds both
/// the row's index and its address, and the optimiser drops whichever is not needed. The index is not
/// checked.
template <class Rows, auto... Members> class lookup_cursor {
    using row = packed_row<Rows, Members...>;

  public:
    SEGFRAME_INLINE constexpr explicit lookup_cursor(size_t index)
        : index_{index}, row_{row_table<row, 0, Rows::value.size>::rows.items + index} {}

    SEGFRAME_INLINE constexpr size_t index() const { return index_; }

    SEGFRAME_INLINE constexpr lookup_cursor operator+(size_t count) const {
        return {index_ + count, row_ + count};
    }
    SEGFRAME_INLINE constexpr lookup_cursor& operator++() {
        ++index_;
        ++row_;
        return *this;
    }
    SEGFRAME_INLINE constexpr lookup_cursor& operator--() {
        --index_;
        --row_;
        return *this;
    }

    SEGFRAME_INLINE constexpr bool operator!=(const lookup_cursor& other) const {
        return by_address ? row_ != other.row_ : index_ != other.index_;
    }
    SEGFRAME_INLINE constexpr bool operator==(const lookup_cursor& other) const { return !(*this != other); }

    /// The value of one of `Members` in this row.
    template <auto Member> SEGFRAME_INLINE constexpr auto get() const {
        return row_->template get<Member>(index_);
    }

  private:
    template <auto Member> using facts = lookup_facts<Rows, Member>;

    static constexpr bool needs_address = (!facts<Members>::linear || ...);
    static constexpr bool needs_index = ((facts<Members>::linear && facts<Members>::step != 0) || ...);

    /// Cursors are compared by address if nothing else needs the index, so that the index can be dropped.
    static constexpr bool by_address = needs_address && !needs_index;

    SEGFRAME_INLINE constexpr lookup_cursor(size_t index, const row* at) : index_{index}, row_{at} {}

    size_t index_;
    const row* row_;
};

/// Reads one member of a list by index: `lookup<Rows, &item::member>::at(index)`.
template <class Rows, auto Member> struct lookup : lookup_facts<Rows, Member> {
    using value = typename lookup_facts<Rows, Member>::value;

    /// The member's value in one row. The index is not checked.
    static SEGFRAME_INLINE constexpr value at(size_t index) {
        if constexpr (lookup::linear) {
            return packed_row<Rows, Member>{}.template get<Member>(index);
        } else {
            return row_table<packed_row<Rows, Member>, 0, Rows::value.size>::rows.items[index]
                .template get<Member>(index);
        }
    }

    /// The member's value in a row that the compiler knows. It reads no table.
    template <size_t Index> static SEGFRAME_INLINE constexpr value at(constant<Index> /*index*/) {
        constexpr auto known = static_cast<value>(lookup::in_row(Index));
        return known;
    }
};

} // namespace segframe::detail
