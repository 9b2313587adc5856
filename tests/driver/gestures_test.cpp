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
