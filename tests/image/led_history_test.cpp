// Finding the bytes that hold the LEDs' switches.
#include "support/gauges.hpp"
#include "support/panels.hpp"
#include "support/test.hpp"

namespace led_history_test {

TEST_CASE("every LED is switched within the run, and dimmed in another frame") {
    using panel = gauges::panel;
    const sf::detail::switch_bytes run = sf::detail::find_switch_bytes(panel::plan::chips);
    REQUIRE(run.count >= 48 / 8);
    CHECK(run.channel_frames != 0);
    CHECK((run.channel_frames & run.frame.frame_bit) == 0);

    const panel::image dark;
    panel::image lit;
    for (int number = 1; number <= 48; ++number) {
        lit.set(sf::led{number});
    }
    for (size_t offset = 0; offset < panel::plan::size; ++offset) {
        const bool differs = sf::detail::access::state(lit).bytes.items[offset] !=
                             sf::detail::access::state(dark).bytes.items[offset];
        CHECK(differs == (offset >= run.offset && offset < run.offset + run.count));
    }
}

TEST_CASE("a chip without LEDs has no run") {
    CHECK(sf::detail::find_switch_bytes(meter::panel::plan::chips).count == 0);
}

} // namespace led_history_test
