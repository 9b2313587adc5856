// All 272 segments of a BU97540 at once, from a state in which every byte differs. KIND is the call.
#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

#include "../firmware/by_hand.hpp"

#ifndef KIND
#define KIND assign
#endif

namespace sf = segframe;

enum class call : uint8_t { assign, assign_lsb_first, clear, show };
constexpr call kind = call::KIND;
using panel = sf::panel<sf::bu97540<sf::duty::quarter>>;

/// The display bits of the first three frames, and the flag of each.
constexpr uint8_t sizes[] = {12, 12, 10};
constexpr uint8_t flags[] = {0x08, 0x04, 0x01};

struct scene {
    uint8_t packed[34];
    panel::image picture;
} wanted{};

/// Outside the measurement, and in the empty program too.
OPAQUE void prepare(uint8_t* frames) {
    for (unsigned index = 0; index < 34; ++index) {
        const unsigned offset = 1 + index + (index >= 24 ? 16 : index >= 12 ? 8 : 0);
        const auto value = static_cast<uint8_t>(index * 7 + 1);
        wanted.packed[index] = value;
        sf::detail::access::state(wanted.picture).bytes.items[offset] = value;
        if (frames != nullptr) {
            frames[offset] = 0xFF;
        }
    }
}

namespace library {
sf::display<panel, register_bus> lcd;

uint8_t* bytes() { return sf::detail::access::state(lcd).bytes.items; }

OPAQUE void draw(const scene* given) {
    if constexpr (kind == call::clear) {
        lcd.clear();
    } else if constexpr (kind == call::show) {
        lcd.show(given->picture);
    } else {
        lcd.assign(
            sf::packed_bits{given->packed, sizeof(given->packed),
                            kind == call::assign ? sf::bit_order::msb_first : sf::bit_order::lsb_first});
    }
}
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {
hand_bu97540 frames;
TABLE inline const uint8_t mirrored[] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
TABLE const uint8_t rows[][2] = {{sizes[0], flags[0]}, {sizes[1], flags[1]}, {sizes[2], flags[2]}};

uint8_t* bytes() { return frames.bytes; }

OPAQUE void draw(const scene* given) {
    const uint8_t* from =
        kind == call::show ? sf::detail::access::state(given->picture).bytes.items + 1 : given->packed;
    uint8_t* to = frames.bytes + 1;
    for (const auto& row : rows) {
        unsigned changed = 0;
        unsigned left = fetch(row[0]);
        do {
            --left;
            unsigned next = kind == call::clear ? 0U : from[left];
            if constexpr (kind == call::assign_lsb_first) {
                next = unsigned{fetch(mirrored[next & 15])} << 4 | fetch(mirrored[next >> 4]);
            }
            changed |= to[left] ^ next;
            to[left] = static_cast<uint8_t>(next);
        } while (left != 0);
        if (changed != 0) {
            frames.dirty |= fetch(row[1]);
        }
        from += kind == call::show ? 20 : 12;
        to += 20;
    }
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace by_hand

extern "C" void board_main() {
    prepare(VARIANT::bytes());
    measure_once<static_cast<void (*)(const scene*)>(VARIANT::draw), VARIANT::flush, const scene*>(&wanted);
}
