// One 20-byte frame through an SPI port whose every call is a vendor's function: a byte at a time, or as
// blocks.
#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

#include "../firmware/one_frame.hpp"

namespace sf = segframe;

OPAQUE bool vendor_send(const uint8_t* data, size_t size) {
    for (const uint8_t* const end = data + size; data != end; ++data) {
        BOARD_REGISTER = *data;
    }
    return unknown(true);
}

struct bytes {
    static void begin(sf::hertz /*fastest*/) {}
    static bool transfer(uint8_t& value) { return vendor_send(&value, 1); }
    static void end() {}
    static void chip_enable(sf::level wanted) { BOARD_REGISTER = wanted == sf::level::high ? 5 : 4; }
    static void wait(sf::nanoseconds /*time*/) { __asm__ volatile("nop"); }
};

struct blocks : bytes {
    static bool send_block(const uint8_t* data, size_t size) { return vendor_send(data, size); }
};

#ifndef KIND
#define KIND blocks
#endif

namespace library {
KIND port;
sf::spi_bus<sf::bu97540<sf::duty::quarter>, KIND> bus{port};

OPAQUE void draw(const uint8_t* frame) { bus.write(frame[0], frame + 1, unknown(size_t{19})); }
} // namespace library

namespace by_hand {
void switch_enable(sf::level wanted) {
    bytes::wait({});
    bytes::chip_enable(wanted);
    bytes::wait({});
}

OPAQUE void draw(const uint8_t* frame) {
    bytes::chip_enable(sf::level::low);
    if (vendor_send(frame, 1)) {
        switch_enable(sf::level::high);
        vendor_send(frame + 1, unknown(size_t{19}));
    }
    switch_enable(sf::level::low);
}
} // namespace by_hand

extern "C" void board_main() { measure_frame<VARIANT::draw>(); }
