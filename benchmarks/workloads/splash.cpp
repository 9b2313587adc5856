// Sending a constant image of 80 bytes. It has no baselines.
#include "../firmware/lumex_panel.hpp"

namespace library {
constexpr auto splash = lumex::image{}.print(lumex::cells<1, 4>{}, "HELO");

OPAQUE void show() {
    register_bus bus;
    sf::send<splash>(bus);
}
} // namespace library

namespace nothing {
OPAQUE void show() { __asm__ volatile(""); }
} // namespace nothing

extern "C" void board_main() { measure_once<VARIANT::show, nothing::flush>(); }
