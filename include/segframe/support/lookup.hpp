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
    static constexpr bool linear = find_linear();
    using stored = uint_holding<largest>;
    using value = fast<stored>;
};

template <class Facts, bool Linear = Facts::linear> struct lookup_slot {
    typename Facts::stored held;

    static constexpr lookup_slot of_row(size_t index) {
        return {static_cast<typename Facts::stored>(Facts::in_row(index))};
    }
};

template <class Facts> struct lookup_slot<Facts, true> {
    static constexpr lookup_slot of_row(size_t /*index*/) { return {}; }
};

/// Some members of the list `Rows::value`. One that is constant or linear becomes a formula. The others share
/// one table, in their narrowest types, so that a row needs a single address register.
template <class Rows, auto... Members> class lookup_rows {
    static constexpr size_t rows = Rows::value.size;

    struct row : lookup_slot<lookup_facts<Rows, Members>>... {};

    static constexpr array<row, rows> tabulate() {
        array<row, rows> made{};
        for (size_t index = 0; index < rows; ++index) {
            made.items[index] = {lookup_slot<lookup_facts<Rows, Members>>::of_row(index)...};
        }
        return made;
    }

    SEGFRAME_IN_FLASH static constexpr array<row, rows> table = tabulate();

  public:
    /// One row. The compiler keeps only what the members that are read need: the index, the address or both.
    class cursor {
      public:
        SEGFRAME_INLINE constexpr explicit cursor(size_t index) : index_{index}, row_{table.items + index} {}

        SEGFRAME_INLINE constexpr void advance(size_t count) {
            index_ += count;
            row_ += count;
        }

        template <auto Member> SEGFRAME_INLINE constexpr auto get() const {
            using facts = lookup_facts<Rows, Member>;
            using value = typename facts::value;
            if constexpr (facts::linear) {
                return static_cast<value>(static_cast<value>(facts::first) +
                                          static_cast<value>(facts::step) * static_cast<value>(index_));
            } else {
                return value{load(static_cast<const lookup_slot<facts>&>(*row_).held)};
            }
        }

      private:
        size_t index_;
        const row* row_;
    };
};

/// One member alone, which a `constant` may index too.
template <class Rows, auto Member> struct lookup : lookup_facts<Rows, Member> {
    using value = typename lookup_facts<Rows, Member>::value;

    static SEGFRAME_INLINE constexpr value at(size_t index) {
        return typename lookup_rows<Rows, Member>::cursor{index}.template get<Member>();
    }

    template <size_t Index> static SEGFRAME_INLINE constexpr value at(constant<Index> /*index*/) {
        constexpr auto known = static_cast<value>(lookup::in_row(Index));
        return known;
    }
};

} // namespace segframe::detail
