// Rules of behaviour from the datasheets: the library keeps each, and the model notices when it is broken.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace rules_test {

using sf::level;

template <class Bus> void write(Bus& bus, const sf::frame_view& frame) {
    bus.write(frame.address(), frame.payload(), frame.payload_size());
}

constexpr auto master =
    sf::settings<quarter::bu97540>{}.external_clock(sf::hertz{100'000}).pwm_rate(sf::hertz{200});
constexpr sf::settings<quarter::bu97540_pair> both{
    master, sf::settings<quarter::bu97540_slave>{}.pwm_rate(sf::hertz{200})};
using pair = sf::panel<quarter::bu97540_pair, sf::no_glass, both>;

TEST_CASE_METHOD(rig<pair>, "a slave runs on its master's clock, and goes to sleep first") {
    chip().oscillator(sf::hertz{100'000});
    CHECK(slave().pwm_rate().value == 195); // 100 kHz / 512
    CHECK(slave().frame_rate() == chip().frame_rate());
    CHECK(sf::settings<quarter::bu97540_pair>::slave_of(master).pwm_rate(sf::hertz{200}).pwm_rate().value ==
          195);
    lcd.sleep();
    SECTION("as the library sends it") { CHECK(flushed().asleep()); }
    SECTION("the other way round") {
        write(bus(), lcd.image().frame<0>());
        CHECK(chip().take_errors() ==
              names{"the master went to sleep before its slave, which now has no clock"});
    }
}

using lamps = sf::panel<quarter::lc75805>;

struct led_rig : rig<lamps> {
    sf::outbox<lamps> box;

    /// The DD codes in the order that they are handed over. The first `good` transfers succeed.
    std::string through_outbox(size_t good = 9) {
        std::string order;
        for (lcd.hand_over(box); box.busy(); order.size() > good ? box.failed() : box.sent()) {
            order += std::to_string(box.front()[box.front().size() - 1] & 7);
            if (order.size() <= good) {
                write(bus(), box.front());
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
        CHECK(through_outbox() == "656");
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

TEST_CASE("an LC75854 leaves reset with its last frame, which the library sends last") {
    sf::host::bench<sf::panel<sf::lc75854>> desk;
    const sf::image<sf::lc75854> image;
    for (const size_t frame : {1U, 2U, 3U, 0U}) {
        write(desk.bus(), image.frame(frame));
    }
    CHECK_FALSE(desk.chip().showing());
    write(desk.bus(), image.frame<3>());
    CHECK(desk.chip().showing());

    recording_bus bus;
    sf::send(bus, image);
    CHECK(bus.take_directions() == std::vector{0, 1, 2, 3});
}

TEST_CASE("an LC75824 needs only its first frame") {
    sf::host::bench<sf::panel<sf::lc75824>> desk;
    desk.wires().inhibit(level::low);
    write(desk.bus(), sf::image<sf::lc75824>{}.frame<0>());
    desk.wires().wait(sf::milliseconds{1});
    desk.wires().inhibit(level::high);
    CHECK(desk.chip().errors() == no_errors);
}

struct five_megahertz {
    static constexpr sf::bus_timing timing{sf::nanoseconds{100}, sf::nanoseconds{200}};
};

TEST_CASE_METHOD(rig<sf::panel<sf::lc75823>>, "an LC75823 takes 5 MHz, a short frame, and either last bit") {
    const uint8_t last_bits[] = {0x80, 0x19};
    sf::bit_bang_bus<five_megahertz, sf::host::wires>{wires()}.write(0x82, last_bits, 2);
    CHECK(chip().errors() == no_errors);
    CHECK((chip().holds(sf::display_bit{145}) && chip().holds(sf::display_bit{156}) &&
           !chip().holds(sf::display_bit{1})));
    STATIC_REQUIRE(sf::lc75823::timing.phase.value == 160);
}

constexpr auto with_keys = sf::settings<sf::lc75854>{}.key_rows(6);
using keyed = sf::panel<sf::lc75854, sf::no_glass, with_keys>;

TEST_CASE_METHOD(rig<keyed>, "in sleep, without diodes, a sneak path reports keys on other rows") {
    sf::keypad<keyed, bus_type> keys{bus(), {sf::key_method::timer, sf::ghost_keys::reject}};
    lcd.sleep(sf::wake_rows{1});
    flushed().remove_diodes();
    chip().press({6, 1});
    chip().press({2, 1});
    const auto run = [&] {
        for (int step = 0; step < 20; ++step) {
            wires().wait(sf::milliseconds{10});
            while (keys.poll(wires().now())) {}
        }
    };
    SECTION("unless the keypad is told") {
        run();
        CHECK(keys.down({2, 1}));
    }
    SECTION("which then ignores them") {
        keys.sleeps_with(sf::wake_rows{1});
        run();
        CHECK((keys.down({6, 1}) && !keys.down({2, 1})));
        chip().press({2, 4});
        run();
        CHECK_FALSE(keys.down({6, 4}));
    }
}

TEST_CASE("the LC75847's contrast, and the LC75826's last pins") {
    constexpr auto board = sf::settings<quarter::lc75847>{}.contrast(sf::contrast_step{1});
    CHECK(board.supply(sf::millivolts{4000}).lcd_voltage().value == 3800);
    CHECK(board.supply(sf::millivolts{3900}).verdict().cause == sf::fault::contrast_voltage);
    CHECK(board.contrast(sf::contrast_step{7}).verdict().cause == sf::fault::contrast_range);
    sf::display<sf::panel<quarter::lc75847>> lcd;
    lcd.contrast(sf::contrast_step{1});
    CHECK(lcd.image().frame<0>()[15] == 0x02); // CT0, after 108 display bits, 6 zeros and P

    static constexpr auto glass = sf::glass_table("PIN COM1\nS51 A");
    CHECK_FALSE(sf::check_panel<sf::lc75826>(glass));
    CHECK(is(sf::check_panel(glass, sf::settings<sf::lc75826>{}.raw(sf::fields::dn{}, "0")),
             sf::fault::pin_is_off, 2, 51));
}

} // namespace rules_test
