// A list of fixed capacity that works in constant expressions.
#pragma once

#include "traits.hpp"

namespace segframe::detail {

/// Up to `Capacity` items, of which the first `size` are in use. Indexes are not checked.
template <class Item, size_t Capacity> struct list {
    static constexpr size_t capacity = Capacity;

    Item items[Capacity == 0 ? 1 : Capacity]{};
    size_t size = 0;

    constexpr list() = default;

    /// A list of these items, as a chip table writes it: `{1, 2, 3}`. Too many do not compile.
    template <class... More>
    constexpr list(Item first, More... more)
        : items{first, static_cast<Item>(more)...}, size{1 + sizeof...(More)} {
        static_assert(sizeof...(More) < Capacity,
                      "segframe: this list in the chip table has too many entries");
    }

    /// Appends an item. Returns false, and changes nothing, when the list is full.
    constexpr bool add(const Item& item) {
        if (size == Capacity) {
            return false;
        }
        items[size++] = item;
        return true;
    }

    constexpr Item& operator[](size_t index) { return items[index]; }
    constexpr const Item& operator[](size_t index) const { return items[index]; }
    constexpr Item* begin() { return items; }
    constexpr Item* end() { return items + size; }
    constexpr const Item* begin() const { return items; }
    constexpr const Item* end() const { return items + size; }
};

/// A plain array that a function can return. `Size` may be 0.
template <class Item, size_t Size> struct array {
    Item items[Size == 0 ? 1 : Size];
};

} // namespace segframe::detail
