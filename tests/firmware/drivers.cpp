// Compiled for each target but not run: the buses and the keypad, and the RAM of a display on every chip.
#include <segframe/segframe.hpp>

#include "../support/chips.hpp"

namespace sf = segframe;

struct pins {
    void chip_enable(sf::level wanted);
    void clock(sf::level wanted);
    void data(sf::level wanted);
    void inhibit(sf::level wanted);
    void wait(sf::nanoseconds time);
    sf::level data_out();
    void begin(sf::hertz fastest);
    bool transfer(uint8_t& value);
    void end();
};

// The limit is 8 bytes on every target. It is larger only for the linter, which reads this file as host code.
constexpr size_t allowance = sizeof(void*) <= 4 ? 8 : 16;

template <class Chip> constexpr bool small() {
    using panel = sf::panel<Chip>;
    const size_t for_leds = sf::detail::led_count<typename panel::plan> == 0 ? 0 : 12; // two bits each
    return sizeof(sf::display<panel, sf::bit_bang_bus<panel, pins>>) <=
           sizeof(typename panel::image) + allowance + for_leds;
}
static_assert(small<quarter::bu97520>() && small<quarter::bu97540>() && small<quarter::bu97540_pair>());
static_assert(small<quarter::bu97550>() && small<quarter::bu97601>() && small<quarter::lc75805>());
static_assert(small<sf::lc75805<sf::duty::third>>() && small<sf::lc75805<sf::duty::half>>() &&
              small<sf::lc75805<sf::duty::static_drive>>());
static_assert(small<sf::lc75823>() && small<sf::lc75824>() && small<sf::lc75853>() && small<sf::lc75854>());
static_assert(small<sf::lc75826>() && small<quarter::lc75847>() && small<sf::lc75874>() &&
              small<sf::lc75883>());

constexpr auto board = sf::settings<quarter::bu97601>{}.key_rows(3).pwm_port(1).external_pwm_port(8).supply(
    sf::millivolts{5000});
using panel = sf::panel<quarter::bu97601, sf::no_glass, board>;
constexpr sf::key enter = panel::key<5, 1>;

template <class Bus> void exercise(pins& wires, sf::outbox<panel>& box, uint8_t value) {
    Bus bus{wires};
    sf::display<panel, Bus> lcd{bus};
    sf::keypad<panel, Bus> keys{bus, {sf::key_method::interrupt, sf::ghost_keys::reject}};
    lcd.begin(wires);
    lcd.set(sf::port{value}, sf::brightness::percent(value));
    lcd.set(panel::port<8>{}, keys.poll(sf::milliseconds{value}).key == enter);
    lcd.contrast(sf::contrast_step{value});
    lcd.sleep(sf::wake_rows{value});
    lcd.refresh_next();
    lcd.hand_over(box);
    bus.write(box.front().address(), box.front().payload(), box.front().payload_size());
    box.sent();
}

template void exercise<sf::bit_bang_bus<panel, pins>>(pins&, sf::outbox<panel>&, uint8_t);
template void
exercise<sf::spi_bus<panel, pins, sf::clock_idle::high, sf::bit_order::lsb_first>>(pins&, sf::outbox<panel>&,
                                                                                   uint8_t);
