// The host's workloads: packing every segment of a chip into a new image, with the library and by hand.
#pragma once

#include <array>
#include <cstring>
#include <utility>
#include <vector>

#include <segframe/segframe.hpp>

/// Words moved by hand. Only the place and length of each run come from the library. The code has no checks,
/// and may read and write up to 8 bytes past a run, for which its buffers have room.
namespace by_words {

inline uint64_t load(const uint8_t* bytes) {
    uint64_t word = 0;
    std::memcpy(&word, bytes, 8);
    return word;
}

/// Moves `Count` bits that start at the buffer's bit `First` to the image's bit `Position`. A word starts
/// `Back` bytes before its first bit: a short run takes its frame's address along, so as not to overlap the
/// next frame's word.
template <unsigned Position, unsigned First, unsigned Count, unsigned Back = (Count <= 48 ? 1 : 0)>
__attribute__((always_inline)) inline void move_run(uint8_t* image, const uint8_t* packed) {
    constexpr unsigned lead = Position % 8 + 8 * Back;
    constexpr unsigned shift = First % 8;
    uint8_t* const to = image + Position / 8;
    const uint8_t* const from = packed + First / 8;
    if constexpr (Position % 8 == 0 && shift == 0) {
        std::memcpy(to, from, Count / 8);
        if constexpr (Count % 8 != 0) {
            constexpr unsigned kept = 0xFFU >> Count % 8;
            to[Count / 8] = static_cast<uint8_t>((to[Count / 8] & kept) | (from[Count / 8] & ~kept));
        }
    } else {
        constexpr unsigned taken = std::min(Count, 64 - lead);
        constexpr uint64_t mask = __builtin_bswap64(~uint64_t{0} << (64 - taken) >> lead);
        uint64_t bits = __builtin_bswap64(load(from)) << shift;
        if constexpr (shift + taken > 64) {
            bits |= uint64_t{from[8]} >> (8 - shift);
        }
        const uint64_t word = (load(to - Back) & ~mask) | (__builtin_bswap64(bits >> lead) & mask);
        std::memcpy(to - Back, &word, 8);
        if constexpr (taken != Count) {
            move_run<Position + taken, First + taken, Count - taken, 0>(image, packed);
        }
    }
}

template <const auto& Runs, size_t... Index>
__attribute__((always_inline)) inline void move_runs(uint8_t* image, const uint8_t* packed,
                                                     std::index_sequence<Index...> /*runs*/) {
    (move_run<Runs[Index].position, Runs[Index].first - 1, Runs[Index].count>(image, packed), ...);
}

} // namespace by_words

template <class Chip> class packing {
  public:
    using image = segframe::image<Chip>;

    /// An image's bytes, and room for a word that starts at the last of them.
    struct padded_image {
        image frames;
        std::array<uint8_t, 8> room;

        uint8_t* bytes() { return segframe::detail::access::state(frames).bytes.items; }
    };

    packing() {
        for (unsigned index = 0; index < Chip::display_bits; ++index) {
            bools_[index] = ((index + 1) * 2654435761U >> 31) != 0;
            segframe::detail::put_bit(packed_.data(), index, bools_[index]);
        }
    }

    image from_bits() const {
        image made;
        made.assign(segframe::packed_bits{packed_.data(), packed_.size()});
        return made;
    }

    image from_bools() const {
        image made;
        made.assign(bools_);
        return made;
    }

    padded_image by_hand() const {
        padded_image made;
        by_words::move_runs<runs>(reinterpret_cast<uint8_t*>(&made), packed_.data(),
                                  std::make_index_sequence<runs.size>{});
        return made;
    }

    /// The limit: the same bytes, moved with no thought for where they belong.
    padded_image copied() const {
        padded_image made;
        std::memcpy(made.bytes() + 1, packed_.data(), packed_size);
        return made;
    }

  private:
    using plan = typename segframe::panel<Chip>::plan;
    static constexpr segframe::detail::bit_runs runs = segframe::detail::usable_runs_of<plan>;
    static constexpr size_t packed_size = (Chip::display_bits + 7) / 8;

    std::array<bool, Chip::display_bits> bools_{};
    std::vector<uint8_t> packed_ = std::vector<uint8_t>(packed_size + 8);
};
