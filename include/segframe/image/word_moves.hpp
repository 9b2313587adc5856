// Rewrites every segment of an image as straight-line word moves, which word_plan.hpp plans. This is the fast
// way; segment_spans.hpp is the small way, and the one that works in a constant expression.
//
// A *source* gives the new value of each word. Its `read<Plan, Index>()` is the word for that move, in the
// order of the image's bytes. Bits outside the move's mask may have any value.
#pragma once

#include "word_plan.hpp"

// Words are moved if the build optimises for speed, and the core is little-endian and can load an unaligned
// word. GCC and Clang have no macro that tells -Og or -O1 from -O2, so those levels move words too.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__) && defined(SEGFRAME_KNOWS_PHASE)
#if defined(__x86_64__) || defined(__i386__) || defined(__ARM_FEATURE_UNALIGNED) || \
    defined(__riscv_misaligned_fast)
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define SEGFRAME_MOVES_WORDS
#endif
#endif
#endif

#if defined(SEGFRAME_MOVES_WORDS)

namespace segframe::detail {

/// The unsigned type of `Width` bytes.
template <size_t Width>
using word_of = conditional_t<Width == 8, uint64_t, uint_holding<low_bits(8 * Width)>>;

template <class Plan, size_t Index> using word_for = word_of<word_plan<Plan>::moves[Index].width>;

template <class Word> SEGFRAME_INLINE Word load_word(const void* bytes) {
    Word word;
    __builtin_memcpy(&word, bytes, sizeof(word));
    return word;
}

template <class Word> SEGFRAME_INLINE Word swap_bytes(Word word) {
    if constexpr (sizeof(Word) == 8) {
        return __builtin_bswap64(word);
    } else if constexpr (sizeof(Word) == 4) {
        return __builtin_bswap32(word);
    } else if constexpr (sizeof(Word) == 2) {
        return __builtin_bswap16(word);
    } else {
        return word;
    }
}

/// Moves a word's bits `Shift` places earlier in the order that they are sent, or later if `Shift` is
/// negative. The first bits of the byte `next` fill the places at the end; it must be 0 unless `Shift` is
/// from 1 to 7.
template <int Shift, class Word> SEGFRAME_INLINE Word shift_earlier(Word word, uint8_t next = 0) {
    if constexpr (Shift % 8 == 0 && Shift >= 0) {
        return static_cast<Word>(word >> Shift); // whole bytes: the first byte is the lowest
    } else if constexpr (Shift % 8 == 0) {
        return static_cast<Word>(word << -Shift);
    } else if constexpr (Shift < 0) {
        return swap_bytes(static_cast<Word>(swap_bytes(word) >> -Shift));
    } else {
        const auto filling = static_cast<Word>(next >> (8 - Shift % 8));
        return swap_bytes(static_cast<Word>(swap_bytes(word) << Shift | filling));
    }
}

/// A source with the same value in every byte.
template <uint8_t Value> struct equal_words {
    template <class Plan, size_t Index> SEGFRAME_INLINE word_for<Plan, Index> read() const {
        return static_cast<word_for<Plan, Index>>(uint64_t{0x0101'0101'0101'0101} * Value);
    }
};

/// A source that reads the bytes of another image.
struct image_words {
    const uint8_t* picture;

    template <class Plan, size_t Index> SEGFRAME_INLINE word_for<Plan, Index> read() const {
        constexpr size_t offset = word_plan<Plan>::moves[Index].offset;
        return load_word<word_for<Plan, Index>>(picture + offset);
    }
};

/// What the moves so far have changed. An image that tracks no changes leaves this to be optimised away.
struct word_changes {
    size_t in_this_frame = 0; ///< not 0 if a bit changed
    unsigned frame_bits = 0;
};

template <class Plan, size_t Index, class Source>
SEGFRAME_INLINE void move_word(uint8_t* image, Source source, word_changes& changes) {
    using word = word_for<Plan, Index>;
    constexpr word_move move = word_plan<Plan>::moves[Index];
    constexpr auto mask = static_cast<word>(move.mask());

    const word wanted = source.template read<Plan, Index>();
    const word held = load_word<word>(image + move.offset);
    const auto change = static_cast<word>((held ^ wanted) & mask);
    const auto next = static_cast<word>(held ^ change);
    __builtin_memcpy(image + move.offset, &next, sizeof(next));

    changes.in_this_frame |= change;
    if constexpr (word_plan<Plan>::ends_frame(Index)) {
        changes.frame_bits |= changes.in_this_frame != 0 ? move.frame_bit : 0;
        changes.in_this_frame = 0;
    }
}

template <class Store, class Source, size_t... Index>
SEGFRAME_INLINE void move_each_word(Store& store, [[maybe_unused]] Source source,
                                    index_sequence<Index...> /*moves*/) {
    word_changes changes;
    (move_word<typename Store::plan, Index>(store.bytes.items, source, changes), ...);
    if (changes.frame_bits != 0) {
        store.touch(changes.frame_bits);
    }
}

/// Gives every segment its value from `source`, and marks the frames that change. It is always inlined, so
/// that the bits that a new image keeps are constants. The caller decides whether the moves become a
/// function.
template <class Store, class Source> SEGFRAME_INLINE void move_words(Store& store, Source source) {
    move_each_word(store, source, make_index_sequence<word_plan<typename Store::plan>::moves.size>{});
}

} // namespace segframe::detail

#endif
