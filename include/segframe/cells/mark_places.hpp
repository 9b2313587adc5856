// Where the points and colons of a panel's cells are, for reading them back.
#pragma once

#include "../font/symbol.hpp"
#include "../image/places.hpp"
#include "placement.hpp"

namespace segframe::detail {

/// Reads which marks are lit in a cell. `value` has their positions for each cell, in the order of the cells'
/// numbers.
template <class Plan, const glass_table& Glass> class mark_places {
    static constexpr const glass_map& map = parsed_for<Glass>.map;

    /// Positions in the image, or `nowhere`.
    struct positions {
        uint32_t point = nowhere;
        uint32_t colon = nowhere;
    };

    /// The position of a cell's mark. If the mark has two electrodes, they are lit together, so either will
    /// do.
    static constexpr uint32_t position_of_mark(size_t cell, stroke mark) {
        const link found = map.find_stroke(cell, mark);
        return found == 0 ? nowhere : placed_for<Plan, Glass>.places.at(found).position;
    }

    static constexpr auto find() {
        list<positions, map.cell_count()> found;
        for (size_t number = 0; number <= last_cell; ++number) {
            if (map.has_cell(number)) {
                found.add({position_of_mark(number, stroke::point), position_of_mark(number, stroke::colon)});
            }
        }
        return found;
    }

    /// 1 if the bit at this position is set. 0 if it is clear, or if the position is `nowhere`.
    template <class Store>
    static SEGFRAME_OUT_OF_LINE constexpr unsigned is_on(const Store& store, unsigned position) {
        if (position == nowhere) {
            return 0;
        }
        return unsigned{store.bytes.items[position / 8]} >> bit_in_byte(position) & 1U;
    }

  public:
    static constexpr auto value = find();

    /// The marks that are lit in a cell, which is counted from 0.
    template <class Store> static SEGFRAME_INLINE constexpr mark_set lit(const Store& store, size_t cell) {
        const lookup_cursor<mark_places, &positions::point, &positions::colon> row{cell};
        const unsigned point = is_on(store, row.template get<&positions::point>());
        const unsigned colon = is_on(store, row.template get<&positions::colon>());
        return static_cast<mark_set>(point * static_cast<unsigned>(mark_set::point) +
                                     colon * static_cast<unsigned>(mark_set::colon));
    }
};

} // namespace segframe::detail
