// What changes while a product runs: rates, gestures, and drawing while frames are on their way.
#include <functional>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace run_time_test {

template <class Chip, class Change, class Ask> void check_rates(unsigned highest, Change change, Ask ask) {
    sf::display<sf::panel<Chip>> lcd;
    for (unsigned rate = 0; rate <= highest; ++rate) {
        const auto before = lcd.image();
        const sf::settings<Chip> board = ask(sf::settings<Chip>{}, sf::hertz{rate});
        const auto& asked = sf::detail::access::state(board);
        const bool allowed =
            !board.verdict() &&
            asked.read().pwm_steps() ==
                sf::detail::access::state(sf::detail::default_settings<Chip>).read().pwm_steps();
        const bool taken = change(lcd, sf::hertz{rate}) == sf::status::ok;
        const auto& bytes = sf::detail::access::state(lcd).bytes.items;
        if (taken != allowed ||
            (taken ? !std::equal(std::begin(bytes), std::end(bytes), asked.bytes) : lcd.image() != before)) {
            FAIL(rate << " Hz");
        }
    }
    SUCCEED();
}

TEST_CASE("a rate at run time is the code that the settings would choose") {
    const auto frame = [](auto& owner, sf::hertz rate) { return owner.frame_rate(rate); };
    const auto pwm = [](auto& owner, sf::hertz rate) { return owner.pwm_rate(rate); };
    const auto asking = [](auto call) {
        return [call](auto board, sf::hertz rate) { return call(board, rate); };
    };
    check_rates<quarter::bu97601>(700, frame, asking(frame));
    check_rates<quarter::lc75805>(600, pwm, asking(pwm));
    check_rates<quarter::bu97540>(4700, pwm, asking(pwm));
}

TEST_CASE("a rate goes to both chips of a pair") {
    static constexpr sf::settings<quarter::bu97540_pair> fast{
        sf::settings<quarter::bu97540>{}.frame_rate(sf::hertz{200})};
    sf::display<sf::panel<quarter::bu97540_pair>> lcd;
    lcd.frame_rate<200>();
    lcd.pwm_rate<146>();
    constexpr sf::image<quarter::bu97540_pair, fast> expected;
    CHECK(fmt::format("{}", lcd.image()) == fmt::format("{}", expected));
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

TEST_CASE("a failed transfer can be seen, and goes out again") {
    sf::display<bare> lcd;
    sf::outbox<bare, sf::cores::one> box;
    lcd.hand_over(box);
    box.sent();
    const byte_list lost{box.front().begin(), box.front().end()};
    CHECK_FALSE(box.unsent());
    box.failed();
    CHECK((box.unsent() && !box.busy() && !lcd.pending()));
    lcd.hand_over(box);
    CHECK(byte_list{box.front().begin(), box.front().end()} == lost);
}

inline constexpr auto board = sf::settings<quarter::bu97540>{}.key_rows(2);
using keyed = sf::panel<quarter::bu97540, sf::no_glass, board>;
inline constexpr sf::key up = keyed::key<6, 1>;
inline constexpr sf::key down = keyed::key<5, 2>;
using both = sf::chord<up, down>;

struct gesture_rig : rig<keyed> {
    sf::gesture_keypad<keyed, bus_type, both, sf::chord<up, keyed::key<6, 3>>> keys{
        bus(), {}, sf::milliseconds{700}};

    /// One letter an event; a release is x if its key was spent.
    std::string run(int time) {
        std::string seen;
        for (; time > 0; time -= 10) {
            while (const auto event = keys.poll(wires().now())) {
                seen += event.is<both>() ? 'C' : event.spent ? 'x' : " pr.L?"[static_cast<int>(event.action)];
            }
            wires().wait(sf::milliseconds{10});
        }
        return seen;
    }
};

TEST_CASE_METHOD(gesture_rig, "a long press comes once, and a short one is a release that is not spent") {
    chip().press(up);
    CHECK(run(200) == "p");
    chip().release(up);
    CHECK(run(1000) == "r");
    chip().press(up);
    CHECK(run(2000) == "p..L");
    chip().release(up);
    CHECK(run(300) == "x");
}

TEST_CASE_METHOD(gesture_rig, "a chord comes once, when exactly its keys are down") {
    chip().press(up);
    CHECK(run(200) == "p");
    chip().press(down);
    CHECK(run(2000) == "pC");
    chip().press({5, 5});
    CHECK(run(300) == "p");
    chip().release({5, 5});
    CHECK(run(300) == "r");
    chip().release(up);
    chip().release(down);
    CHECK(run(300) == "xx");
}

} // namespace run_time_test
