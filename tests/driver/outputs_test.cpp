// Ports, PWM and LEDs, as the model sees them.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace outputs_test {

using sf::brightness;
using sf::port;
using sf::status;
using sf::host::output;

template <class Chip>
constexpr auto two_ports = sf::settings<Chip>{}.pwm_port(1).output_port(2, sf::level::high);
template <class Chip> using with_ports = sf::panel<Chip, sf::no_glass, two_ports<Chip>>;

static_assert(brightness::percent(100) == brightness::full() && brightness::percent(50) == brightness{128});
static_assert(brightness::percent(101).value > 255 && brightness::percent(-1).value > 255);
static_assert(with_ports<quarter::bu97540>::image{}.set(port{1}, brightness::full()).frame<2>()[15] == 0x40);

constexpr output low{0};
constexpr output high{1};

TEMPLATE_TEST_CASE("one brightness scale, with true off and true full", "", quarter::bu97540,
                   quarter::bu97520, quarter::bu97550, quarter::bu97601) {
    rig<with_ports<TestType>> desk;
    CHECK(desk.chip().at(port{1}).off());
    unsigned last = 0;
    for (int wanted = 1; wanted <= 255; wanted += wanted < 3 || wanted > 250 ? 1 : 25) {
        REQUIRE(desk.lcd.set(typename with_ports<TestType>::template port<1>{}, brightness{wanted}) ==
                status::ok);
        const output got = desk.flushed().at(port{1});
        CHECK(got.on > last);
        CHECK(std::abs(got.on * 255.0 / got.steps - wanted) <= 1);
        CHECK(got.full() == (wanted == 255));
        last = got.on;
    }
    CHECK(last == 256);
    desk.lcd.set(port{1}, brightness::off());
    CHECK(desk.flushed().at(port{1}).off());
}

TEST_CASE("native steps") {
    rig<with_ports<quarter::bu97520>> offset;
    CHECK(offset.lcd.set(port{1}, sf::pwm_code{0}) == status::ok);
    CHECK(offset.flushed().at(port{1}) == output{1, 256});
    CHECK(offset.lcd.set(port{1}, sf::pwm_code{256}) == status::out_of_range);

    static constexpr auto fast = two_ports<quarter::bu97540>.pwm_rate(sf::hertz{4688});
    rig<sf::panel<quarter::bu97540, sf::no_glass, fast>> coarse;
    CHECK(coarse.lcd.set(port{1}, sf::pwm_code{129}) == status::out_of_range);
    coarse.lcd.set(port{1}, brightness{64});
    CHECK(coarse.flushed().at(port{1}) == output{1, 4});
}

TEST_CASE("a port that changes to PWM starts at the new duty") {
    rig<with_ports<quarter::bu97540>> desk;
    desk.lcd.set(port{2}, sf::pwm_code{64});
    CHECK(desk.flushed().first_period(port{2}) == output{1, 4});

    // The model does see the glitch, when the frames go out in DD order.
    desk.lcd.set(port{2}, false);
    CHECK(desk.flushed().at(port{2}) == low);
    desk.lcd.set(port{2}, sf::pwm_code{128});
    const auto image = desk.lcd.image();
    for (size_t index = 0; index < 4; ++index) {
        desk.bus().write(image.frame(index).address(), image.frame(index).payload(), 19);
    }
    CHECK(desk.chip().first_period(port{2}) == output{1, 4});
    CHECK(desk.chip().at(port{2}) == output{1, 2});
}

TEST_CASE("clearing and sleeping keep a general-purpose port; sleep stops PWM") {
    rig<with_ports<quarter::bu97540>> desk;
    desk.lcd.set(port{1}, brightness::full());
    constexpr sf::display_bit segment{100};
    desk.lcd.set(segment);
    REQUIRE(desk.flushed().holds(segment));
    desk.lcd.clear();
    CHECK_FALSE(desk.flushed().holds(segment));
    desk.lcd.show(
        sf::image<quarter::bu97540, two_ports<quarter::bu97540>>{}.set(port{2}, false).set(segment));
    CHECK(desk.flushed().holds(segment));
    CHECK(desk.chip().at(port{2}) == high);
    CHECK(desk.chip().at(port{1}) == high);
    desk.lcd.sleep();
    CHECK(desk.flushed().at(port{2}) == high);
    CHECK(desk.chip().at(port{1}) == low);
}

TEST_CASE("a Sanyo port is its pin's first display bit") {
    static constexpr auto board = sf::settings<sf::lc75824>{}.output_port(port{12});
    rig<sf::panel<sf::lc75824, sf::no_glass, board>> desk;
    CHECK(desk.lcd.set(port{12}, sf::level::high) == status::ok);
    CHECK(desk.flushed().holds(sf::display_bit{45}));
    CHECK(desk.chip().at(port{12}) == high);
    CHECK(desk.chip().at(port{11}) == low);
}

TEST_CASE("a port or duty out of range changes no bit") {
    with_ports<quarter::bu97540>::image image;
    for (const int number : {0, 3, 10, 257, -1}) {
        CHECK(image.set(port{number}, true) == status::out_of_range);
        CHECK(image.set(port{number}, brightness{1}) == status::out_of_range);
    }
    CHECK(image.set(port{2}, brightness{256}) == status::out_of_range);
    CHECK(image.set(port{2}, sf::pwm_code{257}) == status::out_of_range);
    CHECK(image == with_ports<quarter::bu97540>::image{});
}

TEST_CASE("external PWM on the BU97601") {
    static constexpr auto board = sf::settings<quarter::bu97601>{}.external_pwm_port(8);
    rig<sf::panel<quarter::bu97601, sf::no_glass, board>> desk;
    const output signal{1, 3};
    desk.chip().pwm_input(signal);
    CHECK(desk.chip().at(port{8}) == signal);
    CHECK(desk.lcd.set(port{8}, brightness{9}) == status::out_of_range);

    desk.lcd.set(port{8}, true);
    CHECK(desk.flushed().at(port{8}) == high);
    CHECK(desk.chip().role_of(36) == sf::pin_role::pwm_input);

    desk.lcd.set(port{1}, sf::external_pwm{});
    CHECK(desk.flushed().at(port{1}) == signal);
    desk.lcd.set(port{1}, sf::pwm_code{128});
    CHECK(desk.flushed().at(port{1}) == output{1, 2});

    static constexpr auto no_spare = sf::settings<quarter::bu97601>{}.external_pwm_port(16);
    sf::image<quarter::bu97601, no_spare> image;
    CHECK(image.set(port{16}, true) == status::out_of_range);
    CHECK(image == sf::image<quarter::bu97601, no_spare>{});
}

TEST_CASE("the LC75805's LEDs") {
    rig<sf::panel<quarter::lc75805>> desk;
    for (unsigned number = 1; number <= 48; ++number) {
        REQUIRE(desk.lcd.set(sf::led{number}, number % 5 != 0) == status::ok);
        REQUIRE(desk.lcd.set(sf::led{number}, sf::led_channel{number % 8}) == status::ok);
    }
    for (unsigned channel = 1; channel <= 7; ++channel) {
        desk.lcd.set(sf::led_channel{channel}, sf::pwm_code{channel * 10});
    }
    desk.lcd.clear();
    const sf::host::chip_model& chip = desk.flushed();
    for (unsigned number = 1; number <= 48; ++number) {
        CHECK(chip.at(sf::led{number}) == (number % 5 == 0   ? low
                                           : number % 8 == 0 ? high
                                                             : output{number % 8 * 10 + 1, 128}));
    }

    desk.lcd.set(sf::led_channel{1}, brightness::off());
    desk.lcd.set(sf::led_channel{2}, brightness::full());
    CHECK(desk.flushed().at(sf::led{1}) == output{1, 128});
    CHECK(chip.at(sf::led{2}).full());

    CHECK(desk.lcd.set(sf::led{0}) == status::out_of_range);
    CHECK(desk.lcd.set(sf::led{49}) == status::out_of_range);
    CHECK(desk.lcd.set(sf::led{1}, sf::led_channel{8}) == status::out_of_range);
    CHECK(desk.lcd.set(sf::led_channel{0}, brightness{1}) == status::out_of_range);
    CHECK(desk.lcd.set(sf::led_channel{1}, brightness{256}) == status::out_of_range);
    CHECK(desk.lcd.set(sf::led_channel{1}, sf::pwm_code{128}) == status::out_of_range);
    CHECK_FALSE(desk.lcd.pending());
}

TEST_CASE("percent at run time") {
    const auto [share, expected] = GENERATE(table<int, unsigned>({{0, 0}, {1, 3}, {40, 102}, {100, 255}}));
    CHECK(brightness::percent(share).value == expected);
}

} // namespace outputs_test
