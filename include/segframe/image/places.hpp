// Run-time edits of frame bytes, at places that the compiler has worked out.
#pragma once

#include "frame_store.hpp"

namespace segframe::detail {

template <size_t Span> using window = fast<uint_holding<low_bits(Span * 8)>>;

/// Puts the masked bits, moved up by `shift`, into `Span` bytes read as one big-endian number. Notes a
/// change.
template <size_t Span, class Store, size_t... Index>
SEGFRAME_INLINE constexpr void blend_bytes(Store& store, size_t offset, unsigned shift, window<Span> mask,
                                           window<Span> bits, unsigned frame_bit,
                                           index_sequence<Index...> /*bytes*/) {
    uint8_t* const bytes = store.bytes.items + offset;
    // Even bytes, then odd ones: GCC turns two neighbours into a byte swap, which is slower here.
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

template <size_t Span, class Store>
SEGFRAME_INLINE constexpr void blend(Store& store, size_t offset, unsigned shift, window<Span> mask,
                                     window<Span> bits, unsigned frame_bit) {
    if constexpr (Span <= 2) {
        blend_bytes<Span>(store, offset, shift, mask, bits, frame_bit, make_index_sequence<Span>{});
    } else {
        // A loop is smaller than three or four bytes written out, and stops after the last byte that it
        // needs.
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

/// One bit of an image. An empty mask means that there is no such bit.
template <class Plan> struct bit_place {
    uint_holding<Plan::size> offset = 0;
    uint8_t mask = 0;
    typename Plan::frame_set frame_bit = 0;

    static constexpr bit_place at(unsigned position, unsigned frame_bit) {
        return {static_cast<decltype(offset)>(position / 8), mask_of(position),
                static_cast<typename Plan::frame_set>(frame_bit)};
    }

    template <class Store> constexpr bool read(const Store& store) const {
        return (store.bytes.items[offset] & mask) != 0;
    }

    /// Returns whether the bit changed, and leaves it to the caller to note that.
    template <class Store> SEGFRAME_INLINE constexpr bool change(Store& store, bool set) const {
        uint8_t& held = store.bytes.items[offset];
        if (((held & mask) != 0) == set) {
            return false;
        }
        held ^= mask;
        return true;
    }

    template <class Store> SEGFRAME_INLINE constexpr bool write(Store& store, bool set) const {
        if (!change(store, set)) {
            return false;
        }
        store.touch(frame_bit);
        return true;
    }
};

template <class Plan> struct display_bit_places {
    static constexpr bit_runs value = bit_runs_of(Plan::chips);
    template <auto Member> using of = lookup<display_bit_places, Member>;

    static constexpr bit_place<Plan> find(unsigned number) {
        constexpr size_t runs = value.size;
        for (size_t run = 0; run < runs; ++run) {
            const unsigned into = number - of<&bit_run::first>::at(run);
            if (into < of<&bit_run::count>::at(run)) {
                return bit_place<Plan>::at(of<&bit_run::position>::at(run) + into,
                                           of<&bit_run::frame_bit>::at(run));
            }
        }
        return {};
    }
};

template <class Plan> struct segment_places {
    static constexpr auto value = segment_runs_of(Plan::chips);
    template <auto Member> using of = lookup<segment_places, Member>;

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

struct element_place {
    unsigned position = 0;
    unsigned frame_bit = 0;
};

/// The elements of a control field, numbered from 0 through both chips of a pair.
/// An index is a `size_t`, or a `constant`, which makes every place an immediate operand.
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

    static constexpr size_t span_of(size_t /*index*/) { return (7 + width + 7) / 8; }
    template <size_t Index> static constexpr size_t span_of(constant<Index> /*index*/) {
        return (value[Index].position % 8 + width + 7) / 8;
    }

  public:
    static constexpr auto value = find();
    static constexpr size_t count = value.size;

    /// For a field whose elements are single bits.
    template <class Index> static SEGFRAME_INLINE constexpr bit_place<Plan> place(Index index) {
        return bit_place<Plan>::at(positions::at(index), frame_bits::at(index));
    }

    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr void write(Store& store, Index index, unsigned code) {
        constexpr size_t span = span_of(Index{});
        constexpr bit_order order = order_of(Plan::chips.table(), Field);
        // The window ends at the element's last byte. An address byte keeps its start inside the image.
        const unsigned end = positions::at(index) + width;
        const size_t end_byte = larger<size_t>((end + 7) / 8, span);
        const auto shift = narrow_cast<unsigned>(end_byte * 8 - end);
        constexpr auto mask = static_cast<window<span>>(low_bits(width));
        const auto bits = static_cast<window<span>>(in_wire_order(code, width, order));
        blend<span>(store, end_byte - span, shift, mask, bits, frame_bits::at(index));
    }

    /// Writes a plain field on every chip.
    template <class Store> static constexpr void write_all(Store& store, unsigned code) {
        write(store, constant<0>{}, code);
        if constexpr (count > 1) {
            write(store, constant<1>{}, code);
        }
    }
};

} // namespace segframe::detail
