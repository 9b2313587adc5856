// Sending, change tracking, power and recovery.
#include <functional>

#include "support/chips.hpp"
#include "support/panels.hpp"
#include "support/test.hpp"

namespace display_test {

using meter::digits;
using meter::panel;
using directions = std::vector<int>;

constexpr auto fuel = panel::icon("FUEL");      // in frame 1
constexpr auto far_away = sf::display_bit{272}; // in frame 2
constexpr auto splash = panel::image{}.print(digits<4>, "HI").set(fuel);

struct recorded {
    recording_bus bus;
    sf::display<panel, recording_bus> lcd{bus};

    recorded() {
        lcd.begin();
        bus = {};
    }

    directions flush() {
        CHECK(lcd.flush() == sf::status::ok);
        return bus.take_directions();
    }
};

TEST_CASE("begin and send put out every frame: duties first, the display switch last") {
    recording_bus bus;
    CHECK(sf::display<panel, recording_bus>{bus}.begin() == sf::status::ok);
    CHECK(bus.take_directions() == directions{2, 3, 1, 0});
    CHECK(sf::send<splash>(bus) == sf::status::ok);
    CHECK(sf::frame_view{bus.frames[3].data(), bus.frames[3].size()} == splash.frame<0>());
    CHECK(bus.take_directions() == directions{2, 3, 1, 0});
    bus.fail_at = bus.writes + 1;
    CHECK(sf::send(bus, splash) == sf::status::bus_error);
    CHECK(bus.take_directions() == directions{2});
}

TEST_CASE_METHOD(recorded, "flush sends only the frames that changed") {
    CHECK(flush().empty());
    lcd.print(digits<4>, 42);
    CHECK(lcd.pending());
    CHECK(flush() == directions{0});
    lcd.print(digits<4>, "  42");
    lcd.set(fuel, false);
    CHECK_FALSE(lcd.pending());
    lcd.set(fuel);
    lcd.set(far_away);
    CHECK(flush() == directions{2, 1});
    lcd.clear(digits<4>);
    CHECK(flush() == directions{0});
    lcd.clear();
    CHECK(flush() == directions{2, 1});
    CHECK(lcd.image() == panel::image{});
}

TEST_CASE_METHOD(recorded, "a failed write is reported, and makes every frame pending") {
    lcd.show(splash);
    lcd.set(far_away);
    bus.fail_at = 1;
    CHECK(lcd.flush() == sf::status::bus_error);
    CHECK(bus.take_directions() == directions{2});
    CHECK(flush() == directions{2, 3, 1, 0});
    CHECK(flush().empty());

    recording_bus single{{}, 0};
    sf::display<sf::panel<sf::lc75823>, recording_bus> one_frame{single};
    CHECK(one_frame.begin() == sf::status::bus_error);
    CHECK(one_frame.pending());
}

TEST_CASE_METHOD(recorded, "refresh resends everything, at once or a frame a call") {
    CHECK(lcd.refresh() == sf::status::ok);
    CHECK(bus.take_directions() == directions{2, 3, 1, 0});
    lcd.invalidate();
    CHECK(flush() == directions{2, 3, 1, 0});
    for (const int expected : {2, 3, 1, 0, 2}) {
        CHECK(lcd.refresh_next() == sf::status::ok);
        CHECK(bus.take_directions() == directions{expected});
    }
    bus.fail_at = bus.writes;
    CHECK(lcd.refresh_next() == sf::status::bus_error);
    CHECK(flush() == directions{2, 3, 1, 0});
}

TEST_CASE("a bus without state needs no pointer") {
    static size_t writes = 0;
    struct counter {
        static bool write(uint8_t /*address*/, const uint8_t* /*data*/, size_t /*size*/) {
            return ++writes != 0;
        }
    } bus;
    sf::display<panel, counter> lcd{bus};
    STATIC_REQUIRE(sizeof(lcd) == sizeof(panel::image) + 2);
    lcd.begin();
    CHECK(writes == 4);
}

void draw_on_any(sf::display<panel>& screen) { screen.set(fuel); }
template <class Panel> void draw_on_any_panel(sf::display<Panel>& screen) { screen.set(far_away); }
template <class Panel, class Bus> Bus bus_of(const sf::display<Panel, Bus>& screen);

TEST_CASE_METHOD(recorded, "a function that takes a display without a bus draws on one with a bus") {
    draw_on_any(lcd);
    CHECK(flush() == directions{1});
    draw_on_any_panel(lcd);
    CHECK(flush() == directions{2});
    CHECK(lcd.image() == panel::image{}.set(fuel).set(far_away));

    struct by_hand {
        uint8_t frames[sizeof(panel::image) + 2];
        recording_bus* bus;
    };
    STATIC_REQUIRE(sizeof(lcd) == sizeof(by_hand));
}

TEST_CASE_METHOD(recorded, "a display keeps its bus when it is copied, deduced or derived from") {
    struct derived : sf::display<panel, recording_bus> {
        using display::display;
    };
    STATIC_REQUIRE(std::is_same_v<decltype(bus_of(lcd)), recording_bus>);
    STATIC_REQUIRE(std::is_same_v<decltype(bus_of(derived{bus})), recording_bus>);

    sf::display copy{lcd};
    copy.set(fuel);
    CHECK(copy.flush() == sf::status::ok);
    CHECK(bus.take_directions() == directions{1});
    CHECK_FALSE(lcd.lit(fuel));
    lcd = copy;
    CHECK(lcd.lit(fuel));

    const sf::display<panel> frames_only{lcd};
    CHECK(frames_only.lit(fuel));
}

TEST_CASE("contrast, blanking and sleep keep the image") {
    rig<panel> desk;
    desk.lcd.show<splash>();
    desk.flushed();
    const sf::host::screen shown = desk.screen();
    REQUIRE(shown.text(digits<4>) == "HI  ");

    desk.lcd.blank();
    CHECK_FALSE(desk.flushed().showing());
    CHECK(desk.screen().icons().empty());
    desk.lcd.blank(false);
    desk.lcd.sleep();
    CHECK(desk.flushed().asleep());
    CHECK(desk.screen() != shown);
    desk.lcd.wake();
    CHECK(desk.lcd.contrast(sf::contrast_step{15}) == sf::status::ok);
    desk.lcd.show(splash);
    CHECK(desk.flushed().contrast() == sf::contrast_step{15});
    CHECK(desk.screen() == shown);
}

TEST_CASE("run-time settings out of range are refused") {
    static constexpr auto board = sf::settings<sf::bu97540<sf::duty::third>>{}.supply(sf::millivolts{3300});
    sf::display<sf::panel<sf::bu97540<sf::duty::third>, sf::no_glass, board>> lcd;
    const auto before = lcd.image();
    for (const int step : {1, 7, 10, 16, 32, -1}) {
        CHECK(lcd.contrast(sf::contrast_step{step}) == sf::status::out_of_range);
    }
    for (const int rows : {0, 7, 8, 9}) {
        CHECK(lcd.sleep(sf::wake_rows{rows}) == sf::status::out_of_range);
    }
    CHECK(lcd.image() == before);
    for (const int step : {8, 9, 0}) {
        CHECK(lcd.contrast(sf::contrast_step{step}) == sf::status::ok);
        CHECK((lcd.image() == before) == (step == 0));
    }
}

TEMPLATE_TEST_CASE("after power-on, nothing shows until every frame is in", "", quarter::bu97540,
                   quarter::bu97550, sf::lc75853, sf::lc75854) {
    using bare = sf::panel<TestType>;
    sf::host::bench<bare> desk;
    struct watcher {
        sf::host::bench<bare>& desk;
        bool write(uint8_t address, const uint8_t* data, size_t size) {
            CHECK_FALSE(desk.chip().showing());
            return desk.bus().write(address, data, size);
        }
    } bus{desk};
    sf::display<bare, watcher>{bus}.begin();
    CHECK(desk.chip().showing());
}

TEMPLATE_TEST_CASE("INH stays low until the frames have been in for 10 us", "", quarter::lc75805,
                   quarter::bu97520, sf::lc75823) {
    using bare = sf::panel<TestType>;
    sf::host::bench<bare> desk;
    recording_bus broken{{}, 0};
    CHECK(sf::display<bare, recording_bus>{broken}.begin(desk.wires()) == sf::status::bus_error);

    sf::display<bare, typename sf::host::bench<bare>::bus_type> lcd{desk.bus()};
    lcd.begin();
    CHECK_FALSE(desk.chip().showing()); // every frame is in, so only INH keeps it dark
    desk.wires().inhibit(sf::level::high);
    CHECK(desk.chip().showing());
    CHECK(desk.chip().take_errors().size() == 1);

    desk.chip().reset();
    CHECK(lcd.begin(desk.wires()) == sf::status::ok);
    CHECK(desk.chip().showing());
    CHECK(desk.chip().errors().empty());
}

TEST_CASE("drawing during a transfer neither tears the frame nor loses the change") {
    sf::display<panel> lcd;
    sf::outbox<panel> box;
    const auto drain = [&box] {
        directions sent;
        for (; box.busy(); box.sent()) {
            sent.push_back(box.front()[19] & 3);
        }
        return sent;
    };
    CHECK(box.front().size() == 0);
    box.sent();
    CHECK(lcd.hand_over(box) == sf::status::ok);
    CHECK(drain() == directions{2, 3, 1, 0});
    CHECK(lcd.hand_over(box) == sf::status::ok);
    CHECK_FALSE(box.busy());

    lcd.print(digits<4>, 1111);
    lcd.hand_over(box);
    const sf::frame_view moving = box.front();
    lcd.print(digits<4>, 2222);
    CHECK(lcd.hand_over(box) == sf::status::busy);
    CHECK(moving == panel::image{}.print(digits<4>, 1111).frame<0>());
    box.sent();
    CHECK(lcd.hand_over(box) == sf::status::ok);
    CHECK(box.front() == panel::image{}.print(digits<4>, 2222).frame<0>());

    box.failed();
    CHECK(box.front().size() == 0);
    lcd.hand_over(box);
    CHECK(drain() == directions{2, 3, 1, 0});
}

using bare = sf::panel<quarter::bu97540>;

struct yielding_bus : recording_bus {
    std::function<void()> meanwhile;

    bool write(uint8_t address, const uint8_t* data, size_t size) {
        const bool good = recording_bus::write(address, data, size);
        if (meanwhile) {
            std::exchange(meanwhile, {})();
        }
        return good;
    }
};

TEMPLATE_TEST_CASE("what is drawn while a flush waits stays pending", "", bare, sf::panel<sf::lc75823>) {
    yielding_bus bus;
    sf::display<TestType, yielding_bus> lcd{bus};
    lcd.begin();
    lcd.set(sf::display_bit{1});
    bus.meanwhile = [&lcd] { lcd.set(sf::display_bit{2}); };
    lcd.flush();
    CHECK(lcd.pending());
    lcd.flush();
    CHECK(bus.frames.back()[1] == 0xC0);
}

} // namespace display_test
