// Long presses and chords.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace gestures_test {

namespace detail = sf::detail;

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

TEST_CASE_METHOD(gesture_rig, "an earlier time does not make a press long") {
    chip().press(up);
    REQUIRE(run(200) == "p");
    CHECK_FALSE(keys.poll(sf::milliseconds{0}));
    CHECK_FALSE(keys.poll(sf::milliseconds{0xFFFF'FFF0U}));
    CHECK(run(300).empty());
    CHECK(run(1000) == "..L");
}

TEST_CASE_METHOD(gesture_rig, "keys that repeat give no long press, and the others do not repeat") {
    REQUIRE(keys.repeats(up) == sf::status::ok);
    REQUIRE(keys.repeats(down, keyed::key<6, 3>) == sf::status::ok);
    for (const sf::key each : {up, down, keyed::key<6, 3>}) {
        chip().press(each);
        // The press is seen within 110 ms. It repeats after 500 ms, and then every 150 ms.
        CHECK(run(1390) == "p......");
        chip().release(each);
        CHECK(run(300).back() == 'r');
    }
    chip().press({5, 5});
    CHECK(run(2000) == "pL");
    chip().release({5, 5});
    CHECK(run(300) == "x");

    chip().press(up);
    chip().press(down);
    CHECK(run(2000) == "ppC");
}

TEST_CASE_METHOD(gesture_rig, "a key outside the rows in use cannot repeat, and changes nothing") {
    for (const sf::key bad : {sf::key{4, 1}, sf::key{6, 6}, sf::key{}}) {
        CHECK(keys.repeats(up, bad) == sf::status::out_of_range);
        CHECK(keys.repeats(bad) == sf::status::out_of_range);
    }
    chip().press(up);
    CHECK(run(2000) == "p..L");
}

TEST_CASE_METHOD(gesture_rig, "a key that is named repeats even if the options turned repeats off") {
    sf::key_options options;
    options.repeat_after = sf::milliseconds{0};
    keys = decltype(keys){bus(), options};
    REQUIRE(keys.repeats(up) == sf::status::ok);
    chip().press(up);
    CHECK(run(1390) == "p......");
}

TEST_CASE("a chord is refused if a ghost could complete it") {
    using plan = sf::panel<sf::lc75854>::plan;
    const auto verdict = [](auto... keys) {
        return detail::check_chord<plan, sizeof...(keys)>({keys...}).cause;
    };
    CHECK(verdict(sf::key{6, 1}, sf::key{5, 2}) == sf::fault::none);
    CHECK(verdict(sf::key{6, 1}, sf::key{6, 2}, sf::key{6, 3}) == sf::fault::none);
    CHECK(verdict(sf::key{6, 1}, sf::key{6, 2}, sf::key{5, 2}) == sf::fault::chord_ghost);
    CHECK(verdict(sf::key{6, 1}, sf::key{6, 1}) == sf::fault::chord_keys);
    CHECK(verdict(sf::key{6, 1}, sf::key{7, 1}) == sf::fault::key_not_in_use);
}

} // namespace gestures_test
