// Frames written as types that read like a datasheet's transfer-format figure.
#pragma once

#include "../support/list.hpp"
#include "../support/units.hpp"
#include "controls.hpp"

namespace segframe {

/// In a frame: the display bits D`First` to D`Last`. Those that the duty does not use are sent as zeros, so
/// that one layout can serve every duty.
template <unsigned First, unsigned Last> struct display_bits {};

/// In a frame: `Count` bits that are always 0.
template <unsigned Count> struct zeros {};

/// In a frame: `Count` bits that are always 1.
template <unsigned Count> struct ones {};

/// At the end of a frame: its DD code, as one 0 or 1 for each bit, in the order that they are sent.
template <unsigned... Bits> struct dd {};

/// In a frame: its length in bits, without the address. It sends nothing. The layout does not compile if the
/// frame has another length.
template <unsigned Bits> struct length {};

/// What follows the address in one transfer, from left to right as in the datasheet: `display_bits`, control
/// fields, `zeros`, `ones` and `dd`.
template <class... Items> struct frame {};

namespace detail {

inline constexpr size_t most_frames = 8;

enum class item_kind : uint8_t { display, zeros, ones, control, control_elements, direction, length };

/// One item of a frame, as it was written. The meaning of `first` and `last` depends on the kind:
/// - display, control_elements: the range of D numbers or of elements
/// - zeros, ones, length: `last` is the number of bits
/// - direction: `first` is the code, and `last` its width
struct layout_item {
    item_kind kind = item_kind::zeros;
    uint32_t first = 0;
    uint32_t last = 0;
    control_id field = control_id::none;
    size_t frame = 0;
};

/// A layout as a value, made from a `layout` type or read from a file.
struct layout_table {
    list<layout_item, 128> items;
    size_t frames = 0;
    bool overflowed = false; ///< true if an item did not fit

    /// Adds an item to the frame that is being built, whose index is `frames`.
    constexpr void add(layout_item item) {
        item.frame = frames;
        overflowed = !items.add(item) || overflowed;
    }
};

template <unsigned First, unsigned Last> constexpr layout_item item_of(display_bits<First, Last> /*item*/) {
    return {item_kind::display, First, Last};
}
template <unsigned Count> constexpr layout_item item_of(zeros<Count> /*item*/) {
    return {item_kind::zeros, 0, Count};
}
template <unsigned Count> constexpr layout_item item_of(ones<Count> /*item*/) {
    return {item_kind::ones, 0, Count};
}
template <unsigned Bits> constexpr layout_item item_of(length<Bits> /*item*/) {
    return {item_kind::length, 0, Bits};
}
template <char... Letters> constexpr layout_item item_of(control<Letters...> field) {
    return {item_kind::control, 0, 0, field.id};
}
template <class Field, unsigned First, unsigned Last>
constexpr layout_item item_of(elements<Field, First, Last> /*item*/) {
    return {item_kind::control_elements, First, Last, Field::id};
}
template <unsigned... Bits> constexpr layout_item item_of(dd<Bits...> /*item*/) {
    static_assert(((Bits <= 1) && ...), "segframe: dd takes one 0 or 1 for each bit: dd<1, 0>, not dd<2>");
    uint32_t code = 0;
    ((code = code << 1 | Bits), ...);
    return {item_kind::direction, code, sizeof...(Bits)};
}

template <class... Items> constexpr void add_frame(layout_table& table, frame<Items...> /*frame*/) {
    (table.add(item_of(Items{})), ...);
    ++table.frames;
}

} // namespace detail

/// Every frame of a chip. To change `evidence` or `as_written`, derive a struct from the layout and declare
/// the member again.
template <class... Frames> struct layout {
    /// Where the positions of the bits come from.
    static constexpr segframe::evidence evidence = segframe::evidence::user_supplied;

    /// True turns off the warning about a field that is not in the frame where the datasheet's text puts it.
    static constexpr bool as_written = false;
};

namespace detail {

template <class... Frames> constexpr layout_table table_of(layout<Frames...> /*layout*/) {
    layout_table table;
    (add_frame(table, Frames{}), ...);
    return table;
}

template <class... Frames> constexpr bool is_layout(const layout<Frames...>* /*given*/) { return true; }
constexpr bool is_layout(const void* /*given*/) { return false; }

} // namespace detail

// One using-directive brings in everything that a layout is written with.
namespace fields {
using segframe::dd;
using segframe::display_bits;
using segframe::elements;
using segframe::frame;
using segframe::layout;
using segframe::length;
using segframe::ones;
using segframe::zeros;
} // namespace fields

} // namespace segframe
