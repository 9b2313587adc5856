// One 20-byte frame on three pins. Each change of a pin is a store to a register, and each wait one
// instruction.
#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

#include "../firmware/one_frame.hpp"

namespace sf = segframe;

struct pins {
    static void chip_enable(sf::level wanted) { BOARD_REGISTER = wanted == sf::level::high ? 5 : 4; }
    static void clock(sf::level wanted) { BOARD_REGISTER = wanted == sf::level::high ? 3 : 2; }
    static void data(sf::level wanted) { BOARD_REGISTER = wanted == sf::level::high ? 1 : 0; }
    static void wait(sf::nanoseconds /*time*/) { __asm__ volatile("nop"); }
};

namespace library {
pins wires;
sf::bit_bang_bus<sf::bu97540<sf::duty::quarter>, pins> bus{wires};

OPAQUE void draw(const uint8_t* frame) { bus.write(frame[0], frame + 1, unknown(size_t{19})); }
} // namespace library

namespace by_hand {
void switch_enable(sf::level wanted) {
    pins::clock(sf::level::low);
    pins::wait({});
    pins::chip_enable(wanted);
    pins::wait({});
}

void send(const uint8_t* next, const uint8_t* end) {
    for (; next != end; ++next) {
        const unsigned value = *next;
#pragma GCC unroll 8
        for (unsigned place = 8; place-- > 0;) {
            pins::clock(sf::level::low);
            BOARD_REGISTER = value >> place & 1;
            pins::wait({});
            pins::clock(sf::level::high);
            pins::wait({});
        }
    }
}

OPAQUE void draw(const uint8_t* frame) {
    pins::chip_enable(sf::level::low);
    send(frame, frame + 1);
    switch_enable(sf::level::high);
    send(frame + 1, frame + 1 + unknown(size_t{19}));
    switch_enable(sf::level::low);
}
} // namespace by_hand

extern "C" void board_main() { measure_frame<VARIANT::draw>(); }
