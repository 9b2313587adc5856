// Every segment of a display at once, in a build for speed. KIND is the call; `assign_shifted` is `assign` on
// an LC75824, whose runs need shifts, and the others are on a BU97540.
#include <segframe/chips/bu97540.hpp>
#include <segframe/chips/lc75824.hpp>
#include <segframe/segframe.hpp>

#include "../firmware/by_hand.hpp"

#ifndef KIND
#define KIND assign
#endif

namespace sf = segframe;

enum class call : uint8_t { assign, assign_shifted, clear, fill, show };
constexpr call kind = call::KIND;
constexpr bool shifted = kind == call::assign_shifted;
using panel = sf::panel<sf::detail::conditional_t<shifted, sf::lc75824, sf::bu97540<sf::duty::quarter>>>;

struct scene {
    uint8_t packed[34];
    panel::image picture;
} wanted{};

/// Outside the measurement, and in the empty program too. Every byte then differs from what the call writes.
OPAQUE void prepare(uint8_t* frames) {
    for (unsigned index = 0; index < sizeof(wanted.packed); ++index) {
        wanted.packed[index] = static_cast<uint8_t>(index * 7 + 1);
        if constexpr (!shifted) {
            const unsigned offset = 1 + index / 12 * 20 + index % 12;
            sf::detail::access::state(wanted.picture).bytes.items[offset] = wanted.packed[index];
            if (frames != nullptr) {
                frames[offset] = 0xFE;
            }
        }
    }
}

namespace library {
sf::display<panel, register_bus> lcd;

uint8_t* bytes() { return sf::detail::access::state(lcd).bytes.items; }

OPAQUE void draw([[maybe_unused]] const scene* given) {
    if constexpr (kind == call::clear) {
        lcd.clear();
    } else if constexpr (kind == call::fill) {
        lcd.fill();
    } else if constexpr (kind == call::show) {
        lcd.show(given->picture);
    } else {
        lcd.assign(sf::packed_bits{given->packed, sizeof(given->packed)});
    }
}
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {

/// An LC75824's four frames: the address, 52 display bits, and control bits that end with DD.
struct hand_lc75824 {
    uint8_t dirty = 0x0F;
    uint8_t bytes[36]{0x82, 0, 0, 0, 0, 0, 0, 0, 0, 0x82, 0, 0, 0, 0, 0, 0, 0, 1,
                      0x82, 0, 0, 0, 0, 0, 0, 0, 2, 0x82, 0, 0, 0, 0, 0, 0, 0, 3};
};

sf::detail::conditional_t<shifted, hand_lc75824, hand_bu97540> frames;

uint8_t* bytes() { return frames.bytes; }

template <class Word> Word load(const uint8_t* from) {
    Word word;
    __builtin_memcpy(&word, from, sizeof(word));
    return word;
}

/// Stores the masked bits of a word, and returns those that changed.
template <class Word> uint32_t put(unsigned offset, Word word, uint32_t mask = 0xFFFF'FFFF) {
    const Word held = load<Word>(frames.bytes + offset);
    const auto change = static_cast<Word>((held ^ word) & mask);
    word = static_cast<Word>(held ^ change);
    __builtin_memcpy(frames.bytes + offset, &word, sizeof(word));
    return change;
}

template <class Word> uint32_t move(unsigned offset, const uint8_t* from) {
    if constexpr (kind == call::clear || kind == call::fill) {
        return put(offset, static_cast<Word>(kind == call::fill ? 0xFFFF'FFFF : 0));
    } else {
        return put(offset, load<Word>(from));
    }
}

/// A BU97540's frame. The third has ten bytes of display bits, where the others have twelve.
template <class LastWord> bool whole_bytes(unsigned offset, const uint8_t* from) {
    uint32_t changed = move<uint32_t>(offset, from);
    changed |= move<uint32_t>(offset + 4, from + 4);
    changed |= move<LastWord>(offset + 8, from + 8);
    return changed != 0;
}

/// The masks of the 20 or 16 display bits in the second word of an LC75824's frame.
constexpr uint32_t twenty_bits = 0x00F0'FFFF;
constexpr uint32_t sixteen_bits = 0x0000'FFFF;

inline bool from_whole_byte(unsigned offset, const uint8_t* from) {
    const uint32_t changed = put(offset, load<uint32_t>(from));
    return (changed | put(offset + 4, load<uint32_t>(from + 4), twenty_bits)) != 0;
}

inline bool from_half_byte(unsigned offset, const uint8_t* from, uint32_t last_mask) {
    const uint32_t high = __builtin_bswap32(load<uint32_t>(from));
    const uint32_t low = __builtin_bswap32(load<uint32_t>(from + 4));
    const uint32_t changed = put(offset, __builtin_bswap32(high << 4 | low >> 28));
    return (changed | put(offset + 4, __builtin_bswap32(low << 4), last_mask)) != 0;
}

OPAQUE void draw(const scene* given) {
    unsigned dirty = 0;
    if constexpr (shifted) {
        dirty |= from_whole_byte(1, given->packed) ? 0x08U : 0;
        dirty |= from_half_byte(10, given->packed + 6, twenty_bits) ? 0x01U : 0;
        dirty |= from_whole_byte(19, given->packed + 13) ? 0x02U : 0;
        dirty |= from_half_byte(28, given->packed + 19, sixteen_bits) ? 0x04U : 0;
    } else {
        const uint8_t* const from =
            kind == call::show ? sf::detail::access::state(given->picture).bytes.items + 1 : given->packed;
        constexpr size_t step = kind == call::show ? 20 : 12;
        dirty |= whole_bytes<uint32_t>(1, from) ? 0x08U : 0;
        dirty |= whole_bytes<uint32_t>(21, from + step) ? 0x04U : 0;
        dirty |= whole_bytes<uint16_t>(41, from + 2 * step) ? 0x01U : 0;
    }
    frames.dirty = static_cast<uint8_t>(frames.dirty | dirty);
}

const uint8_t lc75824_order[] = {9, 18, 27, 0};

OPAQUE void flush() { flush_by_hand<shifted ? 8 : 19>(frames, shifted ? lc75824_order : bu97540_order); }
} // namespace by_hand

extern "C" void board_main() {
    prepare(VARIANT::bytes());
    measure_once<static_cast<void (*)(const scene*)>(VARIANT::draw), VARIANT::flush, const scene*>(&wanted);
}
