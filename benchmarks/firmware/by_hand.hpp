// What the baselines share: frames kept by hand, and their flush.
#pragma once

#include "harness.hpp"

/// A BU97540 at 1/4 duty without keys. Bit n of `dirty` is the nth frame to send.
struct hand_bu97540 {
    uint8_t dirty = 0x0F;
    uint8_t bytes[80]{};

    static constexpr uint8_t first_frame = 0x08;

    constexpr explicit hand_bu97540(uint8_t ports = 0) {
        for (size_t frame = 0; frame < 4; ++frame) {
            bytes[frame * 20] = 0xE2;
            bytes[frame * 20 + 19] = static_cast<uint8_t>(frame);
        }
        bytes[17] = 0x1E;
        bytes[18] = static_cast<uint8_t>(ports << 5);
    }
};

TABLE inline const uint8_t bu97540_order[] = {40, 60, 20, 0};

template <size_t PayloadSize = 19, class Frames>
__attribute__((always_inline)) inline void flush_by_hand(Frames& frames, const uint8_t* order) {
    unsigned dirty = frames.dirty;
    if (dirty == 0) {
        return;
    }
    frames.dirty = 0;
    do {
        if ((dirty & 1) != 0) {
            const uint8_t* const frame = frames.bytes + fetch(*order);
            register_bus::write(frame[0], frame + 1, PayloadSize);
        }
        ++order;
    } while ((dirty >>= 1) != 0);
}

/// The heart of the usual loop: one segment, by its bit's position in the frames.
template <class Frames> void set_position(Frames& frames, unsigned position, bool lit, unsigned flag) {
    uint8_t& held = frames.bytes[position / 8];
    const auto mask = static_cast<uint8_t>(0x80 >> (position % 8));
    const auto wanted = static_cast<uint8_t>(lit ? held | mask : held & ~mask);
    if (wanted != held) {
        held = wanted;
        frames.dirty = static_cast<uint8_t>(frames.dirty | flag);
    }
}

template <class Item, size_t Size> struct table {
    Item items[Size];
};
