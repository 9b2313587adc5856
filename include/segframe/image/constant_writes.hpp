// `show<image>(field)`: copies some bits of a constant image into a store. The bits become operands of
// instructions, so the program needs no font, no writer and no copy of the image.
#pragma once

#include "frame_store.hpp"

namespace segframe::detail {

/// Copies part of `Image`. `Part::masks()` returns a mask for each byte of the image, with the bits to copy.
template <class Part, const auto& Image> class constant_writes {
    static constexpr auto masks = Part::masks();

    /// True if the store's byte at `Offset` differs from the image's in a bit that is to be copied.
    template <size_t Offset, class Store> static SEGFRAME_INLINE constexpr bool differs(const Store& store) {
        constexpr uint8_t mask = masks.items[Offset];
        constexpr uint8_t wanted = access::state(Image).bytes.items[Offset] & mask;
        return mask != 0 && (store.bytes.items[Offset] & mask) != wanted;
    }

    template <size_t Offset, class Store> static SEGFRAME_INLINE constexpr void write(Store& store) {
        constexpr uint8_t mask = masks.items[Offset];
        constexpr uint8_t wanted = access::state(Image).bytes.items[Offset] & mask;
        if constexpr (mask != 0) {
            store.bytes.items[Offset] = static_cast<uint8_t>((store.bytes.items[Offset] & ~mask) | wanted);
        }
    }

    /// Copies the bits in one frame, if any differs. `Step` is the frame's place in the sending order.
    template <size_t Step, class Store, size_t... Index>
    static SEGFRAME_INLINE constexpr void write_frame(Store& store, index_sequence<Index...> /*bytes*/) {
        constexpr size_t first = Store::plan::chips.sending[Step].offset;
        if ((differs<first + Index>(store) || ...)) {
            (write<first + Index>(store), ...);
            store.touch(1U << Step);
        }
    }

    template <class Store, size_t... Step>
    static SEGFRAME_INLINE constexpr void write_frames(Store& store, index_sequence<Step...> /*steps*/) {
        (write_frame<Step>(store, make_index_sequence<Store::plan::chips.sending[Step].size>{}), ...);
    }

  public:
    /// Copies the bits, and touches only the frames that change.
    template <class Store> static constexpr void apply(Store& store) {
        write_frames(store, make_index_sequence<Store::plan::frame_count>{});
    }
};

} // namespace segframe::detail
