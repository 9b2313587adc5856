// Tables that run-time code reads. On AVR they need a section and an instruction of their own.
#pragma once

#include "list.hpp"

#if defined(__AVR__) && defined(__clang__)
#define SEGFRAME_IN_FLASH __attribute__((section(".progmem.data"))) // Clang ignores the progmem attribute
#elif defined(__AVR__)
#define SEGFRAME_IN_FLASH __attribute__((progmem))
#else
#define SEGFRAME_IN_FLASH
#endif

namespace segframe::detail {

#if defined(__AVR__)
inline constexpr bool flash_is_apart = true;

SEGFRAME_INLINE uint8_t flash_byte(const uint8_t* address) {
    uint8_t value;
    __asm__("lpm %0, Z" : "=r"(value) : "z"(address));
    return value;
}

template <class Value> SEGFRAME_INLINE Value flash_value(const Value& stored) {
    Value value;
    for (size_t index = 0; index < sizeof(Value); ++index) {
        reinterpret_cast<uint8_t*>(&value)[index] =
            flash_byte(reinterpret_cast<const uint8_t*>(&stored) + index);
    }
    return value;
}

template <class Value> SEGFRAME_INLINE constexpr Value load(const Value& stored) {
    return __builtin_is_constant_evaluated() ? stored : flash_value(stored);
}
#else
inline constexpr bool flash_is_apart = false;

/// Reads an item of a table declared SEGFRAME_IN_FLASH.
template <class Value> SEGFRAME_INLINE constexpr Value load(const Value& stored) { return stored; }
#endif

/// One member of the compile-time list `Rows::value`, in the cheapest form that run-time code can index:
/// a constant, a linear formula, or a table of the narrowest type.
template <class Rows, auto Member> class column {
    static constexpr size_t rows = Rows::value.size;

    static constexpr uint32_t row(size_t index) {
        return index < rows ? Rows::value.items[index].*Member : 0;
    }

    static constexpr uint32_t find_largest() {
        uint32_t found = 0;
        for (size_t index = 0; index < rows; ++index) {
            found = larger(found, row(index));
        }
        return found;
    }

    static constexpr uint32_t first = row(0);
    static constexpr uint32_t step = rows < 2 ? 0 : row(1) - first;

    static constexpr bool is_linear() {
        for (size_t index = 0; index < rows; ++index) {
            if (row(index) != first + step * static_cast<uint32_t>(index)) {
                return false;
            }
        }
        return true;
    }

  public:
    static constexpr uint32_t largest = find_largest();
    using stored = uint_holding<largest>;
    using value = fast<stored>;

    static SEGFRAME_INLINE constexpr value at(size_t index) {
        if constexpr (is_linear()) {
            return static_cast<value>(static_cast<value>(first) +
                                      static_cast<value>(step) * static_cast<value>(index));
        } else {
            return load(table.items[index]);
        }
    }

    template <size_t Index> static SEGFRAME_INLINE constexpr value at(constant<Index> /*index*/) {
        constexpr auto known = static_cast<value>(row(Index));
        return known;
    }

  private:
    static constexpr array<stored, rows> tabulate() {
        array<stored, rows> made{};
        for (size_t index = 0; index < rows; ++index) {
            made.items[index] = static_cast<stored>(row(index));
        }
        return made;
    }

    SEGFRAME_IN_FLASH static constexpr array<stored, rows> table = tabulate();
};

} // namespace segframe::detail
