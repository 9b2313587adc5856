// One key read on a BU97540 with four rows, checked for a stuck line. The result is stored to the register.
#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

#include "../firmware/harness.hpp"

namespace sf = segframe;

/// The input stands for the chip: a byte for the request line, then its four bytes of key data.
struct key_bus {
    static constexpr sf::clock_idle idle = sf::clock_idle::low;
    const volatile uint8_t* chip;

    bool key_request() const { return chip[0] != 0; }

    bool read(uint8_t address, uint8_t* data, size_t size) const {
        BOARD_REGISTER = address;
        for (size_t index = 0; index < size; ++index) {
            data[index] = chip[index + 1];
        }
        return true;
    }
};

namespace library {
using chip = sf::bu97540<sf::duty::quarter>;
constexpr auto board = sf::settings<chip>{}.key_rows(4);
using panel = sf::panel<chip, sf::no_glass, board>;
sf::key_state<panel> keys;

OPAQUE void draw(const uint8_t* input) {
    key_bus bus{input};
    sf::read_keys(bus, keys);
}
OPAQUE void flush() { BOARD_REGISTER = (keys.down(panel::key<5, 5>) ? 1 : 0) | (keys.asleep() ? 2 : 0); }
} // namespace library

namespace by_hand {
uint32_t keys;

OPAQUE void draw(const uint8_t* input) {
    const key_bus bus{input};
    uint8_t data[4];
    if (!bus.key_request() || !bus.read(0xC2, data, 4)) {
        return;
    }
    const uint32_t bits =
        (uint32_t{data[0]} << 24 | uint32_t{data[1]} << 16 | uint32_t{data[2]} << 8 | data[3]) << 1;
    if (bits >> 2 != 0 && bits >> 22 == 0) {
        keys = bits;
    }
}
OPAQUE void flush() { BOARD_REGISTER = static_cast<uint8_t>((keys >> 7 & 1) | (keys & 2)); }
} // namespace by_hand

namespace look_up {
bool keys[31];

OPAQUE void draw(const uint8_t* input) {
    const key_bus bus{input};
    uint8_t data[4];
    if (!bus.key_request() || !bus.read(0xC2, data, 4)) {
        return;
    }
    const auto is_set = [&data](unsigned index) {
        return (data[(index + 1) / 8] & 0x80 >> (index + 1) % 8) != 0;
    };
    bool any = false;
    for (unsigned index = 0; index < 30; ++index) {
        if (is_set(index) && index < 10) {
            return;
        }
        any = any || is_set(index);
    }
    for (unsigned index = 0; any && index < 31; ++index) {
        keys[index] = is_set(index);
    }
}
OPAQUE void flush() { BOARD_REGISTER = (keys[24] ? 1 : 0) | (keys[30] ? 2 : 0); }
} // namespace look_up

const uint8_t reads[][5] = {{1, 0x80, 0, 0x01, 0}, {1, 0x80, 0, 0, 0x41},       {0, 0, 0, 1, 0},
                            {1, 0, 0, 0, 0},       {1, 0xFF, 0xFF, 0xFF, 0xFF}, {1, 0, 0, 1, 0}};

WORKLOAD(const uint8_t*, reads[0], reads[1], reads[2], reads[3], reads[4], reads[5])
