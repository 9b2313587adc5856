// Run-time edits of frame bytes, at places that the compiler has worked out.
#pragma once

#include "../support/narrow_cast.hpp"
#include "frame_store.hpp"

namespace segframe::detail {

/// An integer that holds a *window*: `Span` neighbouring bytes of the frames, with the first byte highest.
template <size_t Span> using window = fast<uint_holding<low_bits(Span * 8)>>;

/// `blend` for a short window. It reads all the bytes, and writes them back if a bit changes.
template <size_t Span, class Store, size_t... Index>
SEGFRAME_INLINE constexpr void blend_bytes(Store& store, size_t offset, unsigned shift, window<Span> mask,
                                           window<Span> bits, unsigned frame_bit,
                                           index_sequence<Index...> /*bytes*/) {
    uint8_t* const bytes = store.bytes.items + offset;
    // `Index` counts from the last byte. The even bytes are gathered first, and then the odd ones. If
    // neighbours were joined directly, GCC would use a byte swap, which is slower here.
    const auto even =
        (window<Span>{0} | ... | (Index % 2 == 0 ? window<Span>{bytes[Span - 1 - Index]} << 8 * Index : 0));
    auto held = static_cast<window<Span>>(
        (even | ... | (Index % 2 == 1 ? window<Span>{bytes[Span - 1 - Index]} << 8 * Index : 0)));
    const auto change = static_cast<window<Span>>(((held >> shift ^ bits) & mask) << shift);
    if (change != 0) {
        held ^= change;
        ((bytes[Span - 1 - Index] = static_cast<uint8_t>(held >> (8 * Index))), ...);
        store.touch(frame_bit);
    }
}

/// Replaces some bits in a window of `Span` bytes, and leaves the others as they are.
///
/// - `offset`: of the window's first byte in the image.
/// - `shift`: how far `mask` and `bits` move up, from the lowest bit of the window's last byte.
/// - `mask`, `bits`: which bits to replace, and their new values.
/// - `frame_bit`: of the frame that holds them. It is touched only if a bit changes.
///
/// These are separate arguments because a struct of them makes a debug build larger.
template <size_t Span, class Store>
SEGFRAME_INLINE constexpr void blend(Store& store, size_t offset, unsigned shift, window<Span> mask,
                                     window<Span> bits, unsigned frame_bit) {
    if constexpr (Span <= 2) {
        blend_bytes<Span>(store, offset, shift, mask, bits, frame_bit, make_index_sequence<Span>{});
    } else {
        // For three or four bytes, a loop takes less code. It goes from the last byte towards the first, and
        // stops when the mask has no more bits.
        uint8_t* byte = store.bytes.items + offset + Span;
        bits <<= shift;
        for (mask <<= shift; mask != 0; mask >>= 8, bits >>= 8) {
            --byte;
            const auto change = static_cast<uint8_t>((*byte ^ bits) & mask);
            if (change != 0) {
                *byte ^= change;
                store.touch(frame_bit);
            }
        }
    }
}

/// Which bit of its byte a position is, where 0 is the lowest bit. This is `7 - position % 8`, in the form
/// that takes the fewest instructions.
SEGFRAME_INLINE constexpr unsigned bit_in_byte(unsigned position) { return ~position % 8; }

/// One bit of an image. An empty mask means that there is no such bit.
template <class Plan> struct bit_place {
    uint_holding<Plan::size> offset = 0;    ///< of its byte in the image
    uint8_t mask = 0;                       ///< the bit in that byte
    typename Plan::frame_set frame_bit = 0; ///< of the frame that holds it

    /// The bit at a position of the image.
    static constexpr bit_place at(unsigned position, unsigned frame_bit) {
        return {static_cast<decltype(offset)>(position / 8), mask_of(position),
                static_cast<typename Plan::frame_set>(frame_bit)};
    }

    template <class Store> constexpr bool read(const Store& store) const {
        return (store.bytes.items[offset] & mask) != 0;
    }

    /// Sets or clears the bit, and returns true if it changed. The caller must then touch the frame.
    template <class Store> SEGFRAME_INLINE constexpr bool change(Store& store, bool set) const {
        uint8_t& held = store.bytes.items[offset];
        if (((held & mask) != 0) == set) {
            return false;
        }
        held ^= mask;
        return true;
    }

    /// Sets or clears the bit. If it changed, this touches the frame and returns true.
    template <class Store> SEGFRAME_INLINE constexpr bool write(Store& store, bool set) const {
        if (!change(store, set)) {
            return false;
        }
        store.touch(frame_bit);
        return true;
    }
};

/// Finds display bits by their D numbers. `value` lists the runs of bits that are neighbours in one frame.
template <class Plan> struct display_bit_places {
    static constexpr bit_runs value = bit_runs_of(Plan::chips);
    template <auto Member> using of = lookup<display_bit_places, Member>;

    /// The place of the bit Dn. Its mask is 0 if there is no such bit.
    static constexpr bit_place<Plan> find(unsigned number) {
        constexpr size_t runs = value.size;
        for (size_t run = 0; run < runs; ++run) {
            // For a number before the run, this wraps round to a large value.
            const unsigned into = number - of<&bit_run::first>::at(run);
            if (into < of<&bit_run::count>::at(run)) {
                return bit_place<Plan>::at(of<&bit_run::position>::at(run) + into,
                                           of<&bit_run::frame_bit>::at(run));
            }
        }
        return {};
    }
};

/// Finds segments by pin and common. `value` lists the runs of neighbouring pins that are segment outputs.
template <class Plan> struct segment_places {
    static constexpr auto value = segment_runs_of(Plan::chips);
    template <auto Member> using of = lookup<segment_places, Member>;

    /// The place of a segment. Its mask is 0 if the pin is not a segment output, or the duty has no such
    /// common.
    static constexpr bit_place<Plan> find(segment wanted) {
        constexpr size_t runs = value.size;
        constexpr unsigned commons = commons_of(Plan::chips.table());
        constexpr common_order order = Plan::chips.table().commons;
        for (size_t run = 0; run < runs && wanted.common.value - 1 < commons; ++run) {
            const unsigned into = wanted.pin.value - of<&segment_run::first_pin>::at(run);
            if (into < of<&segment_run::count>::at(run)) {
                return display_bit_places<Plan>::find(of<&segment_run::first_bit>::at(run) + into * commons +
                                                      common_offset(order, commons, wanted.common.value));
            }
        }
        return {};
    }
};

/// Where the first bit of one element of a control field is.
struct element_place {
    unsigned position = 0;
    unsigned frame_bit = 0;
};

/// Writes a control field at run time. A field has one *element* for each thing that it controls, such as one
/// duty for each port. Elements are numbered from 0, through both chips of a pair. An index is a `size_t`, or
/// a `constant`, with which no table is read. It is not checked.
template <class Plan, control_id Field> class control_places {
    static constexpr unsigned width = size_of(Plan::chips.table(), Field).width;
    static constexpr unsigned per_chip = size_of(Plan::chips.table(), Field).count;

    static constexpr list<element_place, per_chip * Plan::chips.members.size> find() {
        list<element_place, per_chip * Plan::chips.members.size> found;
        for (const member_chip& each : Plan::chips.members) {
            for (unsigned element = 1; element <= per_chip; ++element) {
                const unsigned position = each.offset * 8 + position_of(each.resolved(), Field, element);
                found.add({position, Plan::chips.frame_bit_at(position)});
            }
        }
        return found;
    }

    using positions = lookup<control_places, &element_place::position>;
    using frame_bits = lookup<control_places, &element_place::frame_bit>;

    /// How many bytes an element touches, if it starts `skipped` bits into a byte.
    static constexpr size_t span_after(size_t skipped) { return (skipped + width + 7) / 8; }

    /// The window for an index that is known only at run time must suit an element that starts at a byte's
    /// last bit.
    static constexpr size_t span_of(size_t /*index*/) { return span_after(7); }
    template <size_t Index> static constexpr size_t span_of(constant<Index> /*index*/) {
        return span_after(value[Index].position % 8);
    }

  public:
    static constexpr auto value = find();
    static constexpr size_t count = value.size;

    /// The place of an element's first bit. For a field of single bits, that is the whole element.
    template <class Index> static SEGFRAME_INLINE constexpr bit_place<Plan> place(Index index) {
        return bit_place<Plan>::at(positions::at(index), frame_bits::at(index));
    }

    /// Gives one element a new code, and touches its frame if that is a change.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr void write(Store& store, Index index, unsigned code) {
        constexpr size_t span = span_of(Index{});
        constexpr bit_order order = order_of(Plan::chips.table(), Field);
        // The window ends with the element's last byte, or later if it would then start before the image.
        const unsigned end = positions::at(index) + width;
        const size_t end_byte = larger<size_t>((end + 7) / 8, span);
        const auto shift = narrow_cast<unsigned>(end_byte * 8 - end);
        constexpr auto mask = static_cast<window<span>>(low_bits(width));
        const auto bits = static_cast<window<span>>(in_wire_order(code, width, order));
        blend<span>(store, end_byte - span, shift, mask, bits, frame_bits::at(index));
    }

    /// Writes a field that has one element, on both chips of a pair.
    template <class Store> static constexpr void write_all(Store& store, unsigned code) {
        write(store, constant<0>{}, code);
        if constexpr (count > 1) {
            write(store, constant<1>{}, code);
        }
    }
};

} // namespace segframe::detail
