// No LED flashes while it changes channel.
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

} // namespace dark_frame_test
