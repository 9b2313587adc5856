// Key reads and the scanner, against the modelled scan circuit.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace keys_test {

using sf::key;
using sf::milliseconds;
using sf::status;

template <class Chip, int Rows> constexpr auto scanning = sf::settings<Chip>{}.key_rows(Rows);
template <class Chip, int Rows = 4> using keyed = sf::panel<Chip, sf::no_glass, scanning<Chip, Rows>>;

struct scripted_bus {
    byte_list answer;
    bool works = true;
    size_t reads = 0;

    bool key_request() const { return !answer.empty(); }

    bool read(uint8_t address, uint8_t* data, size_t size) {
        CHECK(address == 0xC2);
        REQUIRE(size == answer.size());
        std::copy(answer.begin(), answer.end(), data);
        ++reads;
        return works;
    }
};

template <sf::clock_idle Idle> struct scripted : scripted_bus {
    static constexpr sf::clock_idle idle = Idle;
};

template <class Panel = keyed<quarter::bu97540>> struct keyboard : rig<Panel> {
    sf::keypad<Panel, typename rig<Panel>::bus_type> keys;
    sf::level line = sf::level::high;

    explicit keyboard(sf::key_options options = {}) : keys{this->bus(), options} {}

    /// "+35" for a press of KS3, KI5; "-35" for a release; "*35" for a repeat.
    std::string run(uint32_t time) {
        names events;
        for (; time > 0; --time) {
            this->wires().wait(milliseconds{1});
            if (std::exchange(line, this->wires().data_out()) == sf::level::high && line == sf::level::low) {
                keys.notify();
            }
            while (const sf::key_event event = keys.poll(this->wires().now())) {
                events.push_back(fmt::format("{}{}{}", " +-*"[static_cast<int>(event.action)], event.key.row,
                                             event.key.column));
            }
        }
        return fmt::format("{}", fmt::join(events, " "));
    }
};

constexpr sf::key_options without_repeat(sf::key_method method = sf::key_method::timer,
                                         sf::ghost_keys ghosts = sf::ghost_keys::accept) {
    return {method, ghosts, milliseconds{0}};
}

template <class Chip, int Rows, sf::clock_idle Idle> void check_every_key() {
    rig<keyed<Chip, Rows>, Idle> desk;
    const sf::key_table& matrix = Chip::resolved.table.keys;
    for (unsigned index = 0; index < matrix.rows * matrix.columns; ++index) {
        const key pressed{static_cast<uint8_t>(index / matrix.columns + 1),
                          static_cast<uint8_t>(index % matrix.columns + 1)};
        index % 2 == 0 ? desk.lcd.wake() : desk.lcd.sleep();
        desk.flushed().press(pressed);
        sf::key_state<keyed<Chip, Rows>> state;
        REQUIRE(sf::read_keys(desk.bus(), state) == status::no_request);
        desk.wires().wait(milliseconds{20});
        desk.chip().release(pressed);
        REQUIRE(sf::read_keys(desk.bus(), state) == status::ok);
        CHECK(state.down(pressed));
        CHECK((sf::detail::access::state(state) & sf::detail::first_keys(matrix.rows * matrix.columns)) ==
              0x8000'0000U >> index);
        CHECK(state.asleep() == (index % 2 == 1));
    }
    CHECK(desk.chip().errors() == no_errors);
}

template <class Chip, int Rows> void check_both_idle_levels() {
    check_every_key<Chip, Rows, sf::clock_idle::low>();
    check_every_key<Chip, Rows, sf::clock_idle::high>();
}

template <class Panel> constexpr uint32_t wait_of = sf::keypad<Panel, scripted_bus>::wait.value;
constexpr auto slow_clock = scanning<quarter::bu97540, 1>.external_clock(sf::hertz{50'000});
constexpr auto unknown_clock = scanning<quarter::bu97540, 1>.raw(sf::fields::oc{}, "1");

// t4 on the slowest clock, rounded up, and 2 ms.
static_assert(wait_of<keyed<quarter::bu97540>> == 69 && wait_of<keyed<quarter::bu97520>> == 68);
static_assert(wait_of<keyed<quarter::bu97601>> == 58 && wait_of<keyed<sf::lc75854>> == 66);
static_assert(wait_of<sf::panel<quarter::bu97540, sf::no_glass, slow_clock>> == 399);
static_assert(wait_of<sf::panel<quarter::bu97540, sf::no_glass, unknown_clock>> == 663);
static_assert(keyed<quarter::bu97540>::key<3, 5> == key{3, 5});

TEST_CASE("KD25 as a real LC75853 sent it, and a bit later with an idle-low clock") {
    sf::key_state<keyed<sf::lc75853, 6>> state;
    scripted<sf::clock_idle::high> high{{{0x00, 0x00, 0x00, 0x80}}};
    CHECK(sf::read_keys(high, state) == status::ok);
    CHECK(state.down({5, 5}));
    CHECK_FALSE(state.asleep());

    state = {};
    CHECK_FALSE(state.any());
    scripted<sf::clock_idle::low> low{{{0x80, 0x00, 0x00, 0x41}}};
    CHECK(sf::read_keys(low, state) == status::ok);
    CHECK(state.down({5, 5}));
    CHECK(state.asleep());
    for (const key other : {key{1, 1}, key{0, 0}, key{4, 10}, key{7, 1}}) {
        CHECK_FALSE(state.down(other));
    }
}

TEST_CASE("a read that cannot be right is refused") {
    sf::key_state<keyed<quarter::bu97540, 2>> state;
    scripted<sf::clock_idle::high> bus;
    CHECK(sf::read_keys(bus, state) == status::no_request);
    CHECK(bus.reads == 0);
    bus.answer = {0, 0, 0, 0x80};
    REQUIRE(sf::read_keys(bus, state) == status::ok);
    for (const byte_list& answer :
         {byte_list{0, 0, 0, 0}, byte_list{0xFF, 0xFF, 0xFF, 0xFF}, byte_list{0, 0, 0x10, 0x80}}) {
        bus.answer = answer;
        CHECK(sf::read_keys(bus, state) == status::bad_key_data);
    }
    bus.works = false;
    CHECK(sf::read_keys(bus, state) == status::bus_error);
    CHECK(state.any());
    CHECK(state.down({5, 5}));
    CHECK_FALSE(state.down({4, 5}));
}

TEST_CASE("every key of every chip, at both idle levels and within the read timing") {
    check_both_idle_levels<quarter::bu97540, 6>();
    check_both_idle_levels<quarter::bu97520, 6>();
    check_both_idle_levels<quarter::bu97550, 6>();
    check_both_idle_levels<quarter::bu97601, 5>();
    check_both_idle_levels<sf::lc75853, 6>();
    check_both_idle_levels<sf::lc75854, 6>();
}

TEST_CASE("presses and releases by either method, on the slowest oscillator, across a wrap of the clock") {
    keyboard<> desk{without_repeat(GENERATE(sf::key_method::timer, sf::key_method::interrupt))};
    desk.chip().oscillator(sf::hertz{300'000});
    desk.wires().wait(milliseconds{0xFFFF'FFFFU - 500});
    CHECK(desk.run(100).empty());
    desk.chip().press({3, 5});
    CHECK(desk.run(1000) == "+35");
    CHECK(desk.keys.down({3, 5}));

    // Whenever in a scan a second key comes, the first must not seem released.
    for (uint32_t offset = 0; offset < 70; offset += 3) {
        CHECK(desk.run(offset).empty());
        desk.chip().press({6, 1});
        REQUIRE(desk.run(200) == "+61");
        desk.chip().release({6, 1});
        REQUIRE(desk.run(200) == "-61");
    }
    desk.chip().release({3, 5});
    CHECK(desk.run(200) == "-35");
    CHECK(desk.chip().errors() == no_errors);
}

TEST_CASE("the interrupt method reads at once, and leaves the bus alone until notified") {
    keyboard<> desk{without_repeat(sf::key_method::interrupt)};
    desk.run(5);
    desk.chip().press({4, 1});
    desk.wires().wait(milliseconds{500});
    CHECK_FALSE(desk.keys.poll(desk.wires().now()));
    CHECK(desk.run(1) == "+41");
}

TEST_CASE("the last key pressed repeats") {
    keyboard<> desk{
        {sf::key_method::interrupt, sf::ghost_keys::accept, milliseconds{500}, milliseconds{200}}};
    desk.chip().press({5, 2});
    CHECK(desk.run(510) == "+52");
    CHECK(desk.run(420) == "*52 *52 *52");
    desk.chip().press({5, 1});
    CHECK(desk.run(150).find("+51") != std::string::npos);
    CHECK(desk.run(600) == "*51");
}

TEST_CASE("a press shorter than a scan, or in an unused row, is not seen") {
    keyboard<> desk{without_repeat()};
    desk.chip().press({1, 1});
    desk.chip().press({6, 5});
    CHECK(desk.run(15).empty());
    desk.chip().release({6, 5});
    CHECK(desk.run(300).empty());
    CHECK_THROWS(desk.chip().press({7, 1}));
}

TEST_CASE("ghost keys of a matrix without diodes") {
    const sf::ghost_keys ghosts = GENERATE(sf::ghost_keys::accept, sf::ghost_keys::reject);
    keyboard<> desk{without_repeat(sf::key_method::timer, ghosts)};
    desk.chip().remove_diodes();
    for (const key each : {key{3, 1}, key{3, 4}, key{5, 2}}) {
        desk.chip().press(each);
    }
    CHECK(desk.run(200) == "+31 +34 +52");
    desk.chip().press({6, 1});
    CHECK(desk.run(200) == (ghosts == sf::ghost_keys::accept ? "+61 +64" : ""));
    desk.chip().release({3, 4});
    CHECK(desk.run(200) == (ghosts == sf::ghost_keys::accept ? "-34 -64" : "-34 +61"));
}

TEST_CASE("only the chosen lines wake a sleeping chip") {
    keyboard<> desk{without_repeat()};
    CHECK(desk.lcd.sleep(sf::wake_rows{2}) == status::ok);
    desk.flushed().press({4, 1});
    CHECK(desk.run(200).empty());
    desk.chip().press({5, 1});
    CHECK(desk.run(200) == "+51");
    CHECK(desk.keys.asleep());
}

TEST_CASE("a stuck data-out line gives no presses, and releases what was held") {
    const sf::level stuck = GENERATE(sf::level::low, sf::level::high);
    keyboard<keyed<quarter::bu97540, 6>> desk{
        without_repeat(GENERATE(sf::key_method::timer, sf::key_method::interrupt))};
    desk.chip().press({1, 1});
    CHECK(desk.run(200) == "+11");
    desk.wires().stick_data_out(stuck);
    CHECK(desk.run(1000) == "-11");
    CHECK(desk.keys.health() == (stuck == sf::level::low ? status::bad_key_data : status::ok));
    desk.wires().stick_data_out(std::nullopt);
    CHECK(desk.run(200) == "+11");
    CHECK(desk.keys.health() == status::ok);
}

TEST_CASE("one failed read keeps the keys; a second releases them") {
    scripted<sf::clock_idle::high> bus{{{0, 0, 0, 0x80}}};
    sf::keypad<keyed<quarter::bu97540>, decltype(bus)> keys{bus, without_repeat()};
    CHECK(keys.poll(milliseconds{0}).action == sf::key_action::press);
    bus.works = false;
    CHECK_FALSE(keys.poll(milliseconds{100}));
    CHECK(keys.health() == status::bus_error);
    CHECK(keys.poll(milliseconds{200}).action == sf::key_action::release);
}

TEST_CASE("a time slightly before the last one counts as no time, and the counter may still wrap") {
    const uint32_t start = GENERATE(1000U, 0U, 0xFFFF'FF00U, 0xFF00'0000U);
    const sf::key_method method = GENERATE(sf::key_method::timer, sf::key_method::interrupt);
    scripted<sf::clock_idle::high> bus{{{0, 0, 0, 0x80}}};
    sf::keypad<keyed<quarter::bu97540>, decltype(bus)> keys{bus, {method}};
    const auto action_at = [&](int time) {
        return keys.poll(milliseconds{start + static_cast<uint32_t>(time)}).action;
    };
    CHECK(action_at(0) == sf::key_action::press);

    // It does not end the wait, cause a repeat, or move the start of either back.
    CHECK(action_at(-1) == sf::key_action::none);
    CHECK(action_at(-60'000) == sf::key_action::none);
    CHECK(action_at(68) == sf::key_action::none);
    CHECK(bus.reads == 1);
    CHECK(action_at(69) == sf::key_action::none);
    CHECK(bus.reads == 2);
    CHECK(action_at(499) == sf::key_action::none);
    CHECK(action_at(500) == sf::key_action::repeat);
}

TEST_CASE("a read at an earlier time waits from the latest time") {
    scripted<sf::clock_idle::high> bus;
    sf::keypad<keyed<quarter::bu97540>, decltype(bus)> keys{bus, without_repeat(sf::key_method::interrupt)};
    CHECK_FALSE(keys.poll(milliseconds{1000}));
    bus.answer = {0, 0, 0, 0x80};
    keys.notify();
    CHECK(keys.poll(milliseconds{950}).action == sf::key_action::press);
    bus.answer.clear();
    CHECK_FALSE(keys.poll(milliseconds{1068}));
    CHECK(keys.poll(milliseconds{1069}).action == sf::key_action::release);
}

TEST_CASE("with an external clock, the scanner waits for that clock") {
    keyboard<sf::panel<quarter::bu97540, sf::no_glass, slow_clock>> desk{without_repeat()};
    CHECK(sf::detail::key_wait(sf::detail::access::state(slow_clock)) == desk.keys.wait);
    desk.chip().oscillator(sf::hertz{50'000});
    desk.chip().press({6, 1});
    CHECK(desk.run(3000) == "+61");
}

constexpr auto all_rows = sf::settings<sf::lc75854>{}.key_rows(6);
using sleeper = sf::panel<sf::lc75854, sf::no_glass, all_rows>;

TEST_CASE_METHOD(rig<sleeper>, "in sleep, without diodes, a sneak path reports keys on other rows") {
    sf::keypad<sleeper, bus_type> keys{bus(), {sf::key_method::timer, sf::ghost_keys::reject}};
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

} // namespace keys_test
