// `assign`: display bits from a buffer, packed eight to a byte, or one to a bool.
#pragma once

#include "../support/detect.hpp"
#include "buffer_words.hpp"
#include "segment_spans.hpp"

namespace segframe {

/// Every display bit, for `assign`. With `msb_first`, D1 is the highest bit of the first byte. The bytes are
/// not copied, so they must outlive it.
struct packed_bits {
    const uint8_t* bytes; ///< if null, `assign` returns `out_of_range`
    size_t size;          ///< in bytes; if too few for the display bits, `assign` returns `out_of_range`
    bit_order order = bit_order::msb_first; ///< which end of each byte has the lower D number
};

namespace detail {

/// Reverses the bits of a byte, with a table that is small enough for any core.
struct mirrored_nibbles {
    SEGFRAME_IN_FLASH static constexpr uint8_t table[16] = {0, 8, 4, 12, 2, 10, 6, 14,
                                                            1, 9, 5, 13, 3, 11, 7, 15};

    static SEGFRAME_INLINE constexpr uint8_t mirror(uint8_t value) {
        return static_cast<uint8_t>(load(table[value & 15]) << 4 | load(table[value >> 4]));
    }
};

/// Gives the new bytes of one `segment_span` from packed bits. `Aligned` says that no span of the image needs
/// a shift.
template <bit_order Order, bool Aligned> struct packed_reader {
    const uint8_t* bytes;
    unsigned reach;
    unsigned shift;

    SEGFRAME_INLINE constexpr uint8_t operator()(size_t index) const {
        const unsigned first = bytes[index];
        const unsigned second = Aligned ? 0U : bytes[index + reach];
        if constexpr (Order == bit_order::msb_first) {
            return static_cast<uint8_t>(first << shift | second >> (8 - shift));
        } else {
            return mirrored_nibbles::mirror(static_cast<uint8_t>(first >> shift | second << (8 - shift)));
        }
    }
};

/// Sets every segment from a buffer that is known to be long enough.
template <bit_order Order, class Store> constexpr void unpack_segments(Store& store, const uint8_t* packed) {
#if defined(SEGFRAME_MOVES_WORDS)
    if (SEGFRAME_AT_RUN_TIME) {
        move_words(store, packed_words<Order>{packed});
        return;
    }
#endif
    using spans = segment_spans<typename Store::plan>;
    rewrite_segments(store, [packed](size_t span, size_t) {
        return packed_reader<Order, spans::template of<&segment_span::shift>::largest == 0>{
            packed + spans::template of<&segment_span::source>::at(span),
            spans::template of<&segment_span::reach>::at(span),
            spans::template of<&segment_span::shift>::at(span)};
    });
}

template <class Store> inline constexpr size_t display_bits_in = Store::plan::chips.display_bits;

template <class Store> SEGFRAME_INLINE constexpr status assign_packed(Store& store, packed_bits given) {
    if (is_null(given.bytes) || given.size < (display_bits_in<Store> + 7) / 8) {
        return status::out_of_range;
    }
    if (given.order == bit_order::msb_first) {
        unpack_segments<bit_order::msb_first>(store, given.bytes);
    } else {
        unpack_segments<bit_order::lsb_first>(store, given.bytes);
    }
    return status::ok;
}

/// Packs up to eight bools into a byte, with the first as the highest bit.
constexpr uint8_t pack_some(const bool* bools, size_t count) {
    unsigned packed = 0;
    for (size_t index = 0; index < count; ++index) {
        packed = packed << 1 | (bools[index] ? 1U : 0U);
    }
    return static_cast<uint8_t>(packed << (8 - count));
}

/// A 64-bit core reads eight bools as one word, and gathers them with one multiplication.
SEGFRAME_INLINE constexpr uint8_t pack_eight(const bool* bools) {
    if constexpr (sizeof(size_t) >= 8) {
        const uint64_t word = uint64_t{bools[0]} | uint64_t{bools[1]} << 8 | uint64_t{bools[2]} << 16 |
                              uint64_t{bools[3]} << 24 | uint64_t{bools[4]} << 32 | uint64_t{bools[5]} << 40 |
                              uint64_t{bools[6]} << 48 | uint64_t{bools[7]} << 56;
        constexpr uint64_t gather_in_top_byte = 0x8040'2010'0804'0201; // moves bit 8 * n to bit 63 - n
        return static_cast<uint8_t>(word * gather_in_top_byte >> 56);
    } else {
        return pack_some(bools, 8);
    }
}

/// Packs the bools into a buffer on the stack, and goes on as for packed bits.
template <class Store> constexpr void pack_and_unpack(Store& store, const bool* bools) {
    constexpr size_t count = display_bits_in<Store>;
    uint8_t packed[(count + 7) / 8]{};
    for (size_t index = 0; index != count / 8; ++index) {
        packed[index] = pack_eight(bools + 8 * index);
    }
    if constexpr (count % 8 != 0) {
        packed[count / 8] = pack_some(bools + count / 8 * 8, count % 8);
    }
    unpack_segments<bit_order::msb_first>(store, packed);
}

template <class Store>
SEGFRAME_INLINE constexpr status assign_bools(Store& store, const bool* bools, size_t size) {
    if (is_null(bools) || size < display_bits_in<Store>) {
        return status::out_of_range;
    }
#if defined(SEGFRAME_MOVES_BOOLS)
    if (SEGFRAME_AT_RUN_TIME) {
        move_words(store, bool_words{bools});
        return status::ok;
    }
#endif
    pack_and_unpack(store, bools);
    return status::ok;
}

SEGFRAME_DETECT(holds_bools, accept<size_t>(instance<const Type>().size()),
                accept<const bool*>(instance<const Type>().data()));

template <class Type> inline constexpr bool is_bool_array = false;
template <size_t Size> inline constexpr bool is_bool_array<bool[Size]> = true;

template <class Store, class Bits>
SEGFRAME_INLINE constexpr status assign_any(Store& store, const Bits& bits) {
    if constexpr (is_same_v<Bits, packed_bits>) {
        return assign_packed(store, bits);
    } else if constexpr (is_bool_array<Bits>) {
        return assign_bools(store, bits, sizeof(bits) / sizeof(bool));
    } else if constexpr (holds_bools<Bits>) {
        return assign_bools(store, bits.data(), bits.size());
    } else {
        static_assert(always_false<Bits>,
                      "segframe: assign() takes sf::packed_bits{bytes, size} or an array of bool");
        return status::out_of_range;
    }
}

} // namespace detail
} // namespace segframe
