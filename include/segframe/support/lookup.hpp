// Compile-time lists, in the cheapest form that run-time code can index.
#pragma once

#include "flash.hpp"

namespace segframe::detail {

/// What the compiler knows of one member in every item of the list `Rows::value`.
template <class Rows, auto Member> struct lookup_facts {
    static constexpr size_t rows = Rows::value.size;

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
    // A formula is code, so it saves nothing for a few rows unless it is a constant.
    static constexpr bool linear = find_linear() && (step == 0 || rows > 2);
    using stored = uint_holding<largest>;
    using value = fast<stored>;
};

template <class Facts, bool Computed> struct lookup_slot {
    typename Facts::stored held;

    static constexpr lookup_slot of_row(size_t index) {
        return {static_cast<typename Facts::stored>(Facts::in_row(index))};
    }
};

template <class Facts> struct lookup_slot<Facts, true> {
    static constexpr lookup_slot of_row(size_t /*index*/) { return {}; }
};

template <class Rows, auto Member>
using slot_for = lookup_slot<lookup_facts<Rows, Member>, lookup_facts<Rows, Member>::linear>;

/// Some members of one item of the list `Rows::value`, to be kept in flash. One that is constant or linear
/// becomes a formula, and the others take their narrowest types.
template <class Rows, auto... Members> struct packed_row : slot_for<Rows, Members>... {
    static constexpr packed_row of_row([[maybe_unused]] size_t index) {
        return {slot_for<Rows, Members>::of_row(index)...};
    }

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

template <class Row, size_t First, size_t Count> constexpr array<Row, Count> tabulate() {
    array<Row, Count> made{};
    for (size_t index = 0; index < Count; ++index) {
        made.items[index] = Row::of_row(First + index);
    }
    return made;
}

template <class Row, size_t First, size_t Count> struct row_table {
    SEGFRAME_IN_FLASH static constexpr array<Row, Count> rows = tabulate<Row, First, Count>();
};

/// One row of such a table. The compiler keeps only what the members that are read need: the index, the
/// address or both.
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

    template <auto Member> SEGFRAME_INLINE constexpr auto get() const {
        return row_->template get<Member>(index_);
    }

  private:
    static constexpr bool by_address =
        !(lookup_facts<Rows, Members>::linear && ...) &&
        ((!lookup_facts<Rows, Members>::linear || lookup_facts<Rows, Members>::step == 0) && ...);

    SEGFRAME_INLINE constexpr lookup_cursor(size_t index, const row* at) : index_{index}, row_{at} {}

    size_t index_;
    const row* row_;
};

/// One member alone, which a `constant` may index too.
template <class Rows, auto Member> struct lookup : lookup_facts<Rows, Member> {
    using value = typename lookup_facts<Rows, Member>::value;

    static SEGFRAME_INLINE constexpr value at(size_t index) {
        if constexpr (lookup::linear) {
            return packed_row<Rows, Member>{}.template get<Member>(index);
        } else {
            return row_table<packed_row<Rows, Member>, 0, Rows::value.size>::rows.items[index]
                .template get<Member>(index);
        }
    }

    template <size_t Index> static SEGFRAME_INLINE constexpr value at(constant<Index> /*index*/) {
        constexpr auto known = static_cast<value>(lookup::in_row(Index));
        return known;
    }
};

} // namespace segframe::detail
