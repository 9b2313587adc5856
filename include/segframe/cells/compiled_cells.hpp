// The cells of one field at run time, as one 32-bit value.
#pragma once

#include "../glass/warnings.hpp"
#include "panel_cells.hpp"

namespace segframe::detail {

/// The `Cells` that the writers take in firmware; content/cells_contract.hpp says what the members do. The
/// type is the same for every field of a panel, so each writer is compiled once for a panel.
template <class Plan, const glass_table& Glass> class compiled_cells : public panel_cells<Plan, Glass> {
    using panel_cells<Plan, Glass>::index_at;

    static constexpr const glass_map& map = parsed_for<Glass>.map;

  public:
    using cursor = typename panel_cells<Plan, Glass>::cursor;

    /// The field with these cells, which must exist. Call it only in a constant expression: it reads the
    /// parsed table, which firmware should not hold.
    static constexpr compiled_cells of(cell_run run) {
        const int first = index_of_cell(map, run.first);
        const cursor start = run.first <= run.last ? first : ~first;
        const cursor stop = start + static_cast<int>(run.size());
        field_marks found;
        for (cursor cell = start; cell != stop; ++cell) {
            found.add(cell_abilities<Glass>::value[index_at(cell)]);
        }
        return {start, stop, found.electrodes << marks_shift | found.in_own_cells() << own_cells_shift};
    }

    /// The numbers of the first and last cells. It reads the parsed table, so it is for the host and the
    /// compiler.
    constexpr cell_run run() const { return {number_at(begin()), number_at(end() - 1)}; }

    SEGFRAME_INLINE constexpr cursor begin() const { return static_cast<int16_t>(packed_); }
    SEGFRAME_INLINE constexpr cursor end() const {
#if defined(__AVR__)
        // Clang 19 can give a wrong sign to a signed shift of 32 bits on AVR, so shift only the upper half.
        if (!__builtin_constant_p(packed_)) {
            return opaque(static_cast<int16_t>(packed_ >> 16)) >> (end_shift - 16);
        }
#endif
        return static_cast<cursor>(static_cast<int32_t>(packed_) >> end_shift);
    }
    SEGFRAME_INLINE constexpr size_t size() const { return static_cast<size_t>(end() - begin()); }

    SEGFRAME_INLINE constexpr compiled_cells part(cursor first, cursor stop) const {
        return {first, stop, packed_ & both_mark_sets};
    }

    SEGFRAME_INLINE constexpr bool has(mark_set wanted) const {
        return includes(marks_on_glass, wanted) &&
               includes(static_cast<mark_set>(packed_ >> marks_shift & mark_set_mask), wanted);
    }

    static constexpr bool may_give_cells_to_marks = cell_abilities<Glass>::has_room_for_mark_glyphs();
    SEGFRAME_INLINE constexpr bool gives_a_cell_to(mark_set mark) const {
        return (packed_ >> own_cells_shift & static_cast<unsigned>(mark)) != 0;
    }

    friend constexpr bool operator==(compiled_cells left, compiled_cells right) {
        return left.packed_ == right.packed_;
    }

  private:
    // The field is one integer, because that is passed in one register, where a struct may go through memory.
    //
    //     bits  0 to 15   `begin()`, signed
    //     bits 16 to 17   a `mark_set`: the marks that any of the cells has
    //     bits 18 to 19   a `mark_set`: the marks that take a cell of their own
    //     bits 23 to 31   `end()`, signed
    static constexpr unsigned marks_shift = 16;
    static constexpr unsigned own_cells_shift = 18;
    static constexpr unsigned end_shift = 23;
    static constexpr uint32_t mark_set_mask = static_cast<uint32_t>(mark_set::both);
    static constexpr uint32_t both_mark_sets = mark_set_mask << marks_shift | mark_set_mask
                                                                                  << own_cells_shift;

    SEGFRAME_INLINE constexpr compiled_cells(cursor first, cursor stop, uint32_t shifted_marks)
        : packed_{static_cast<uint16_t>(first) | shifted_marks | static_cast<uint32_t>(stop) << end_shift} {}

    static constexpr size_t number_at(cursor cell) { return number_of_cell(map, index_at(cell)); }

    static constexpr mark_set marks_on_glass = cell_abilities<Glass>::marks_of_any();

    uint32_t packed_;
};

} // namespace segframe::detail
