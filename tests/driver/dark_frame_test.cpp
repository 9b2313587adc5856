// No LED flashes while it changes channel.
#include <functional>

#include "support/chips.hpp"
#include "support/frames.hpp"
#include "support/test.hpp"

namespace dark_frame_test {

using lamps = sf::panel<quarter::lc75805>;

struct led_rig : rig<lamps> {
    sf::outbox<lamps> box;

    /// The DD codes in the order that they are handed over. The first `good` transfers succeed.
    std::string through_outbox(size_t good = 9) {
        std::string order;
        for (lcd.hand_over(box); box.busy(); order.size() > good ? box.failed() : box.sent()) {
            order += std::to_string(box.front()[box.front().size() - 1] & 7);
            if (order.size() <= good) {
                write_frame(bus(), box.front());
            }
        }
        return order;
    }
};

TEST_CASE_METHOD(led_rig, "no LED flashes on its way to a new channel, duty or state") {
    const sf::led lamp{9};
    chip().take_flashes();
    lcd.set(lamp, true);
    lcd.set(lamp, sf::led_channel{1});
    lcd.set(sf::led_channel{1}, sf::pwm_code{5});
    lcd.set(sf::led_channel{2}, sf::pwm_code{100});
    CHECK(through_outbox() == "56");
    CHECK(chip().take_flashes() == no_errors);

    SECTION("off, and undimmed") {
        lcd.set(lamp, false);
        lcd.set(lamp, sf::led_channel{0});
        CHECK(through_outbox() == "65");
        CHECK(chip().take_flashes() == no_errors);
    }
    SECTION("to a channel that is dimmed at the same time, with a failure") {
        lcd.set(lamp, sf::led_channel{2});
        lcd.set(sf::led_channel{2}, sf::pwm_code{6});
        lcd.set(sf::led_channel{1}, sf::pwm_code{90});
        CHECK(through_outbox(0) == "6");
        CHECK(through_outbox() == "6561");
        CHECK(chip().at(lamp) == sf::host::output{7, 128});
        CHECK(chip().take_flashes() == no_errors);
    }
    SECTION("the model sees a flash") {
        lcd.set(lamp, false);
        lcd.set(lamp, sf::led_channel{0});
        sf::send(bus(), lcd.image());
        CHECK(chip().take_flashes() == names{"LED 9 went to 1/1 between 6/128 and 0/1"});
    }
}

TEST_CASE_METHOD(led_rig, "a channel that changes while a flush waits still gets its dark frame") {
    const sf::led lamp{9};
    struct interrupted_bus {
        bus_type& real;
        std::function<void()> meanwhile;
        size_t writes = 0;
        bool write(uint8_t address, const uint8_t* data, size_t size) {
            ++writes;
            real.write(address, data, size);
            std::exchange(meanwhile, [] {})();
            return true;
        }
    } slow{bus(), [] {}};
    sf::display<lamps, interrupted_bus> screen{slow};
    screen.set(lamp, true);
    screen.set(lamp, sf::led_channel{1});
    screen.begin();
    chip().take_flashes();

    screen.set(sf::display_bit{1});
    slow.meanwhile = [&] {
        screen.set(lamp, false);
        screen.set(lamp, sf::led_channel{0});
    };
    screen.flush();
    screen.flush();
    CHECK(chip().at(lamp).off());
    CHECK(chip().take_flashes() == no_errors);

    slow.writes = 0;
    screen.set(lamp, true);
    screen.flush();
    screen.set(sf::led{1}, true);
    screen.flush();
    CHECK(slow.writes == 2); // and no dark frame after that
}

namespace figure {
using namespace sf::fields;
/// The switches are out of order, and do not start at a byte.
using shuffled =
    layout<frame<display_bits<1, 140>, zeros<8>, oc, fc, dt, sc, bu, dd<0, 0, 1>>,
           frame<l<1, 48>, pf, zeros<9>, dd<1, 0, 1>>,
           frame<zeros<11>, elements<lt, 20, 48>, w<1>, elements<lt, 1, 19>, zeros<1>, w<2, 7>, dd<1, 1, 0>>>;
} // namespace figure

TEST_CASE("no LED flashes in a layout of the user's own, even after a failed write") {
    using shuffled_lamps = sf::panel<sf::lc75805<sf::duty::quarter, figure::shuffled>>;
    sf::host::bench<shuffled_lamps> desk;
    struct failing_once {
        sf::host::bench<shuffled_lamps>& desk;
        int writes_until_failure = -1;
        bool write(uint8_t address, const uint8_t* data, size_t size) {
            return writes_until_failure-- != 0 && desk.bus().write(address, data, size);
        }
    } bus{desk};
    sf::display<shuffled_lamps, failing_once> lcd{bus};
    const sf::led lamp{GENERATE(1, 19, 20, 48)};
    lcd.set(lamp, true);
    lcd.set(lamp, sf::led_channel{1});
    lcd.set(sf::led_channel{2}, sf::pwm_code{100});
    lcd.begin();
    desk.chip().take_flashes();

    lcd.set(lamp, sf::led_channel{2});
    lcd.set(sf::led_channel{2}, sf::pwm_code{6});
    bus.writes_until_failure = GENERATE(0, 1, 2, 3);
    lcd.flush();
    CHECK(lcd.flush() == sf::status::ok);
    CHECK(desk.chip().at(lamp) == sf::host::output{7, 128});
    CHECK(desk.chip().take_flashes() == no_errors);
}

} // namespace dark_frame_test
