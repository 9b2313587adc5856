// The sources of word moves that read a user's buffer: packed bits, or bools. Neither reads outside the
// buffer.
#pragma once

#include "word_moves.hpp"

#if defined(SEGFRAME_MOVES_WORDS)

namespace segframe::detail {

/// Exchanges the bits in `lower` with the bits that are `Distance` places above them.
template <unsigned Distance, class Word> SEGFRAME_INLINE Word exchange_bits(Word word, uint64_t lower) {
    const auto mask = static_cast<Word>(lower);
    return static_cast<Word>((word & mask) << Distance | (word >> Distance & mask));
}

/// Puts the first bit of each byte highest, as an image has it.
template <bit_order Order, class Word> SEGFRAME_INLINE Word with_msb_first(Word word) {
    if constexpr (Order == bit_order::lsb_first) {
        word = exchange_bits<4>(word, 0x0F0F'0F0F'0F0F'0F0F);
        word = exchange_bits<2>(word, 0x3333'3333'3333'3333);
        word = exchange_bits<1>(word, 0x5555'5555'5555'5555);
    }
    return word;
}

/// A source that reads display bits which are packed eight to a byte.
template <bit_order Order> struct packed_words {
    const uint8_t* packed;

    template <class Plan, size_t Index> SEGFRAME_INLINE word_for<Plan, Index> read() const {
        constexpr unsigned bits_in_buffer = (Plan::chips.display_bits + 7) / 8 * 8;
        constexpr word_source source = source_of(word_plan<Plan>::moves[Index], bits_in_buffer, 8);
        const uint8_t* const start = packed + source.first / 8;
        const auto bits = with_msb_first<Order>(load_word<word_for<Plan, Index>>(start));
        if constexpr (source.one_more) {
            return shift_earlier<source.shift>(bits, with_msb_first<Order>(start[sizeof(bits)]));
        } else {
            return shift_earlier<source.shift>(bits);
        }
    }
};

#if defined(__SSE2__)
#define SEGFRAME_MOVES_BOOLS

// The compilers' own vector types and built-ins, because <emmintrin.h> includes the C library.
using vector_of_8_bits __attribute__((vector_size(16))) = char;
using vector_of_16_bits __attribute__((vector_size(16))) = short;
using vector_of_32_bits __attribute__((vector_size(16))) = int;
using vector_of_64_bits __attribute__((vector_size(16))) = long long;

/// Packs the 16 bools in a vector into a byte in each half of a vector, with the first bool as the highest
/// bit.
///
/// Each 16-bit lane holds two bools: `first + 256 * second`. Multiplied by `weight * 0x101`, its two bytes
/// become `weight * first` and `weight * (first + second)`. Their sum is `weight * (2 * first + second)`,
/// which is the pair's two bits in their place. One instruction then adds the eight bytes of each half.
SEGFRAME_INLINE vector_of_32_bits pack_halves(vector_of_64_bits bools) {
    using lanes __attribute__((vector_size(16))) = unsigned short;
    auto pairs = reinterpret_cast<lanes>(bools);
    pairs *= lanes{0x4040, 0x1010, 0x0404, 0x0101, 0x4040, 0x1010, 0x0404, 0x0101};
    return reinterpret_cast<vector_of_32_bits>(
        __builtin_ia32_psadbw128(reinterpret_cast<vector_of_8_bits>(pairs), vector_of_8_bits{}));
}

/// Joins two vectors into one, by cutting each of their 32-bit lanes to 16 bits.
SEGFRAME_INLINE vector_of_32_bits join(vector_of_32_bits first, vector_of_32_bits second) {
    return reinterpret_cast<vector_of_32_bits>(__builtin_ia32_packssdw128(first, second));
}

/// A source that reads one bool for each display bit. A word can start at any bool, so few need a shift.
struct bool_words {
    const bool* bools;

    template <class Plan, size_t Index> SEGFRAME_INLINE word_for<Plan, Index> read() const {
        const vector_of_32_bits first_half = join(quarter<Plan, Index, 0>(), quarter<Plan, Index, 1>());
        const vector_of_32_bits second_half = join(quarter<Plan, Index, 2>(), quarter<Plan, Index, 3>());
        const auto byte_in_each_lane = reinterpret_cast<vector_of_16_bits>(join(first_half, second_half));
        const auto bytes = reinterpret_cast<vector_of_64_bits>(
            __builtin_ia32_packuswb128(byte_in_each_lane, byte_in_each_lane));
        return shift_earlier<source<Plan, Index>.shift>(static_cast<word_for<Plan, Index>>(bytes[0]));
    }

  private:
    template <class Plan, size_t Index>
    static constexpr word_source source =
        source_of(word_plan<Plan>::moves[Index], Plan::chips.display_bits, 1);

    /// Packs 16 of the 64 bools that the widest word has. It reads nothing if the move needs none of them.
    template <class Plan, size_t Index, unsigned Quarter> SEGFRAME_INLINE vector_of_32_bits quarter() const {
        constexpr word_move move = word_plan<Plan>::moves[Index];
        constexpr unsigned start = source<Plan, Index>.first + 16 * Quarter;
        if constexpr (start + 16 <= move.first || start >= move.first + move.count) {
            return vector_of_32_bits{};
        } else if constexpr (move.width == 1) {
            return pack_halves(vector_of_64_bits{load_word<long long>(bools + start), 0});
        } else {
            return pack_halves(load_word<vector_of_64_bits>(bools + start));
        }
    }
};
#endif

} // namespace segframe::detail

#endif
