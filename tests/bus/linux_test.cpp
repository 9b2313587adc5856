// The Linux bus, on the kernel's headers and a stand-in for its calls.
#include <segframe/bus/linux.hpp>

#include "support/chips.hpp"
#include "support/kernel.hpp"
#include "support/shifter.hpp"

namespace linux_test {

inline constexpr auto board = sf::settings<quarter::bu97520>{}.key_rows(1);
using panel = sf::panel<quarter::bu97520, sf::no_glass, board>;

struct linux_board {
    sf::host::bench<panel> desk;
    kernel system{desk.wires()};
    sf::linux_wiring wiring{kernel::spi_path,
                            kernel::gpio_path,
                            {kernel::enable_line},
                            {kernel::key_line},
                            {kernel::inhibit_line}};

    template <sf::clock_idle Idle> void check_mode() {
        sf::linux_spi<Idle> port{wiring};
        REQUIRE(port.set_up());
        sf::linux_spi_bus<panel, Idle> bus{port};
        CHECK(sf::display<panel, decltype(bus)>{bus}.begin(port) == sf::status::ok);
        check_inhibit(desk.chip(), port);
        check_bus(desk, bus);
        CHECK(std::string{port.error()}.empty());
    }

    void check_refusal(const std::string& reason, const std::string& advice) const {
        sf::linux_spi<> port{wiring};
        CHECK_FALSE(port.set_up());
        const std::string said = port.error();
        CAPTURE(said);
        CHECK(said.find(reason) != std::string::npos);
        CHECK(said.find(advice) != std::string::npos);
    }
};

TEST_CASE_METHOD(linux_board, "spidev draws and reads keys, even if every call is interrupted") {
    system.interrupts = GENERATE(false, true);
    SECTION("mode 0") { check_mode<sf::clock_idle::low>(); }
    SECTION("mode 3") { check_mode<sf::clock_idle::high>(); }
    CHECK(system.open_files() == 0);
}

TEST_CASE_METHOD(linux_board, "a device that cannot be had is named, with what to do") {
    SECTION("no SPI") {
        wiring.spi = "stand-in/none";
        check_refusal("stand-in/none: No such file", "dtparam=spi=on");
    }
    SECTION("no permission") {
        wiring.gpio = kernel::locked_path.data();
        check_refusal("stand-in/locked: Permission denied", "add your user to the group");
    }
    SECTION("another kind of device") {
        wiring.spi = kernel::gpio_path;
        check_refusal("Invalid argument", "name a spidev device");
    }
    SECTION("a line in use") {
        wiring.from_chip = {kernel::taken_line};
        check_refusal("line 8: Device or resource busy", "choose a free one");
    }
    SECTION("no CE") {
        wiring.enable = {};
        check_refusal("no line for CE", "enable");
    }
    CHECK(system.open_files() == 0);
}

TEST_CASE_METHOD(linux_board, "whichever call of a frame fails, it is reported and the next flush works") {
    sf::linux_spi<> port{wiring};
    sf::linux_spi_bus<panel> bus{port};
    sf::display<panel, decltype(bus)> lcd{bus};
    CHECK(lcd.begin() == sf::status::bus_error);
    CHECK(std::string{port.error()}.find("call set_up()") != std::string::npos);

    REQUIRE(port.set_up());
    system.calls_until_failure = GENERATE(range(0U, 6U));
    CHECK(lcd.begin() == sf::status::bus_error);
    CHECK_FALSE(std::string{port.error()}.empty());
    CHECK(lcd.flush() == sf::status::ok);
    desk.wires().wait(sf::nanoseconds{10'000});
    port.inhibit(sf::level::high);
    CHECK(desk.chip().showing());
}

TEST_CASE_METHOD(linux_board, "with no GPIO chip named, a Raspberry Pi's header is found by its label") {
    wiring.gpio = sf::linux_wiring{}.gpio;
    SECTION("a Pi 5 with an older kernel") { system.chips = kernel::raspberry_pi_5(); }
    SECTION("a Pi 4") { system.chips = {{"raspberrypi-exp-gpio"}, {"pinctrl-bcm2711", true}}; }
    SECTION("a Pi 3") { system.chips = {{"usb-gpio", false, false}, {"pinctrl-bcm2835", true}}; }
    SECTION("another board has the first chip") { system.chips = {{"gpio-0-31", true}, {"gpio-32-63"}}; }
    SECTION("null is no name") {
        system.chips = kernel::raspberry_pi_5();
        wiring.gpio = nullptr;
    }
    check_mode<sf::clock_idle::low>();
    CHECK(system.stray_lines == 0);
    CHECK(system.open_files() == 0);
}

TEST_CASE_METHOD(linux_board, "a GPIO chip that is named is taken, whatever its label") {
    system.chips = {{"expander", true}, {"pinctrl-rp1"}};
    const std::string named = "/dev/gpiochip0";
    wiring.gpio = named.c_str();
    check_mode<sf::clock_idle::low>();
}

TEST_CASE_METHOD(linux_board, "a Pi 5's own lines are left alone when its header cannot be opened") {
    system.chips = kernel::raspberry_pi_5();
    system.chips.back().can_open = false;
    wiring.gpio = sf::linux_wiring{}.gpio;
    check_refusal("pinctrl-rp1", "gpiodetect");
    CHECK(system.stray_lines == 0);
}

} // namespace linux_test
