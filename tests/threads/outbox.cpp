// One thread draws and another sends. Every frame that is sent must be one that was drawn whole, and the last
// picture must arrive in spite of failed transfers.
#include <algorithm>
#include <atomic>
#include <cstdio>
#include <iterator>
#include <thread>

#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

using panel = sf::panel<sf::bu97540<sf::duty::quarter>>;

int main() {
    sf::display<panel> lcd;
#ifdef ONE_CORE
    sf::outbox<panel, sf::cores::one> box;
#else
    sf::outbox<panel> box;
#endif
    std::atomic<bool> done{false};
    uint8_t shown[4]{};
    unsigned torn = 0;

    std::thread sender{[&] {
        for (unsigned transfers = 0; !done.load(std::memory_order_relaxed); std::this_thread::yield()) {
            while (box.busy()) {
                const sf::frame_view frame = box.front();
                if (++transfers % 7 == 0) {
                    box.failed();
                    continue;
                }
                torn += std::count(frame.payload(), frame.payload() + 10, frame[1]) == 10 ? 0U : 1U;
                shown[frame[frame.size() - 1] & 3] = frame[1];
                box.sent();
            }
        }
    }};

    uint8_t bits[34]{};
    for (unsigned picture = 1; picture <= 20000 || lcd.pending() || box.busy() || box.unsent(); ++picture) {
        std::fill(std::begin(bits), std::end(bits), static_cast<uint8_t>(std::min(picture, 20000U)));
        lcd.assign(sf::packed_bits{bits, sizeof(bits)});
        if (lcd.hand_over(box) == sf::status::busy) {
            std::this_thread::yield();
        }
    }
    done = true;
    sender.join();
    std::printf("torn frames: %u, last picture: %02X %02X %02X\n", torn, shown[0], shown[1], shown[2]);
}
